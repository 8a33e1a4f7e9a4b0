<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:groups="http://www.sbml.org/sbml/level3/version1/groups/version1" level="3" version="2" groups:required="false">
  <model metaid="meta_phong_2013" id="phong_2013" name="Phong et al. 2013: two sites, slow binding of KaiB, and phosphorylation that senses the share of ATP" substanceUnits="item" timeUnits="hour" volumeUnits="fl" areaUnits="square_metre" lengthUnits="metre" extentUnits="item">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The model of Phong, Markson, Wilhoite and Rust (2013), PNAS 110:1124. We read its equations and constants from public code, and not from the paper: the GitHub repository yuja-liu/kaiabc at 7ec9a3b, whose authors say that some choices are their own.</p>
        <p>Species are KaiC monomers. f_ATP is [ATP] / ([ATP] + [ADP]), so a night is a lower f_ATP. KaiB has no concentration here, so there is no N_B. All KaiC starts unphosphorylated.</p>
        <p>Built by kai-sbml from the rule file &apos;phong-2013&apos;. Time is in hours. Deterministic form: species are concentrations in molecules per fl. Use it for ODEs, and in COPASI.</p>
      </body>
    </notes>
    <annotation>
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
        <rdf:Description rdf:about="#meta_phong_2013">
          <bqbiol:hasTaxon>
            <rdf:Bag>
              <rdf:li rdf:resource="https://identifiers.org/taxonomy:1140"/>
            </rdf:Bag>
          </bqbiol:hasTaxon>
          <bqbiol:isVersionOf>
            <rdf:Bag>
              <rdf:li rdf:resource="https://identifiers.org/GO:0007623"/>
            </rdf:Bag>
          </bqbiol:isVersionOf>
        </rdf:Description>
      </rdf:RDF>
    </annotation>
    <listOfUnitDefinitions>
      <unitDefinition id="hour">
        <listOfUnits>
          <unit kind="second" exponent="1" scale="0" multiplier="3600"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="fl">
        <listOfUnits>
          <unit kind="litre" exponent="1" scale="-15" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="square_metre">
        <listOfUnits>
          <unit kind="metre" exponent="2" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="molecule_per_fl">
        <listOfUnits>
          <unit kind="item" exponent="1" scale="0" multiplier="1"/>
          <unit kind="litre" exponent="-1" scale="-15" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="per_h">
        <listOfUnits>
          <unit kind="second" exponent="-1" scale="0" multiplier="3600"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment sboTerm="SBO:0000290" id="V" name="V" spatialDimensions="3" size="28.5" units="fl" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species metaid="meta_A2" sboTerm="SBO:0000245" id="A2" name="KaiA dimers, active or not" compartment="V" initialAmount="8581.550583" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_A2">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_U" sboTerm="SBO:0000245" id="U" name="KaiC with no phosphate" compartment="V" initialAmount="60070.854081" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_U">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T" sboTerm="SBO:0000245" id="T" name="KaiC with Thr432 alone" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_D" sboTerm="SBO:0000245" id="D" name="KaiC with both sites" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_D">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_S" sboTerm="SBO:0000245" id="S" name="KaiC with Ser431 alone" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_S">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_DB" sboTerm="SBO:0000245" id="DB" name="D with KaiB" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_DB">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_SB" sboTerm="SBO:0000245" id="SB" name="S with KaiB" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_SB">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter sboTerm="SBO:0000361" id="N_A" name="N_A" value="8581.550583" units="item" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.5 uM; the code&apos;s own mixture, KaiA dimers</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000361" id="N_C" name="N_C" value="10011.8090135" units="item" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>3.5 uM / 6; the code&apos;s own mixture, KaiC hexamers</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="f_ATP" name="f_ATP" value="1" units="dimensionless" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1; ATP alone</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="K_half" name="K_half" value="240.8856304" units="molecule_per_fl" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.4 uM; as transcribed; KaiA monomers</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="per_DB" name="per_DB" value="0.2" units="dimensionless" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.2; as transcribed; KaiA monomers that one DB holds</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="per_SB" name="per_SB" value="6" units="dimensionless" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>6; as transcribed; KaiA monomers that one SB holds</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_CI" name="k_CI" value="0.15" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.15 /h; as transcribed; hydrolysis in the CI ring, which lets KaiB bind</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="kA_UT" name="kA_UT" value="0.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.5 /h; as transcribed</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="kA_TD" name="kA_TD" value="0.2" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.2 /h; as transcribed</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="kA_SD" name="kA_SD" value="0.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.5 /h; as transcribed</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="kA_US" name="kA_US" value="0.05" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.05 /h; as transcribed</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="kA_TU" name="kA_TU" value="0.25" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.25 /h; as transcribed</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="kA_DT" name="kA_DT" value="0.15" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.15 /h; as transcribed</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k0_TU" name="k0_TU" value="0.2" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.2 /h; as transcribed</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k0_DS" name="k0_DS" value="0.3" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.3 /h; as transcribed</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k0_SU" name="k0_SU" value="0.1" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.1 /h; as transcribed</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="p" name="fraction of KaiC monomers phosphorylated" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000002" id="f_U" name="fraction with neither site" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000002" id="f_T" name="fraction with Thr432 alone" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000002" id="f_D" name="fraction with both sites" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000002" id="f_S" name="fraction with Ser431 alone" units="dimensionless" constant="false"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="A2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci> N_A </ci>
            <ci> V </ci>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="U">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <divide/>
            <apply>
              <times/>
              <cn sbml:units="dimensionless" type="integer"> 6 </cn>
              <ci> N_C </ci>
            </apply>
            <ci> V </ci>
          </apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <assignmentRule variable="p">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> T </ci>
                <ci> D </ci>
                <ci> S </ci>
                <ci> DB </ci>
                <ci> SB </ci>
              </apply>
            </apply>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> U </ci>
                <ci> T </ci>
                <ci> D </ci>
                <ci> S </ci>
                <ci> DB </ci>
                <ci> SB </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="f_U">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> V </ci>
              <ci> U </ci>
            </apply>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> U </ci>
                <ci> T </ci>
                <ci> D </ci>
                <ci> S </ci>
                <ci> DB </ci>
                <ci> SB </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="f_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> V </ci>
              <ci> T </ci>
            </apply>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> U </ci>
                <ci> T </ci>
                <ci> D </ci>
                <ci> S </ci>
                <ci> DB </ci>
                <ci> SB </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="f_D">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <plus/>
              <apply>
                <times/>
                <ci> V </ci>
                <ci> D </ci>
              </apply>
              <apply>
                <times/>
                <ci> V </ci>
                <ci> DB </ci>
              </apply>
            </apply>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> U </ci>
                <ci> T </ci>
                <ci> D </ci>
                <ci> S </ci>
                <ci> DB </ci>
                <ci> SB </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="f_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <plus/>
              <apply>
                <times/>
                <ci> V </ci>
                <ci> S </ci>
              </apply>
              <apply>
                <times/>
                <ci> V </ci>
                <ci> SB </ci>
              </apply>
            </apply>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> U </ci>
                <ci> T </ci>
                <ci> D </ci>
                <ci> S </ci>
                <ci> DB </ci>
                <ci> SB </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction sboTerm="SBO:0000176" id="U_to_T_U" name="U -&gt; T" reversible="false">
        <listOfReactants>
          <speciesReference species="U" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="DB"/>
          <modifierSpeciesReference species="SB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> kA_UT </ci>
              <ci> f_ATP </ci>
              <apply>
                <divide/>
                <piecewise>
                  <piece>
                    <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                    <apply>
                      <gt/>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </apply>
                  </piece>
                  <otherwise>
                    <apply>
                      <minus/>
                      <apply>
                        <minus/>
                        <apply>
                          <times/>
                          <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                          <ci> A2 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_DB </ci>
                          <ci> DB </ci>
                        </apply>
                      </apply>
                      <apply>
                        <times/>
                        <ci> per_SB </ci>
                        <ci> SB </ci>
                      </apply>
                    </apply>
                  </otherwise>
                </piecewise>
                <apply>
                  <plus/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <ci> K_half </ci>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> U </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="U_to_S_U" name="U -&gt; S" reversible="false">
        <listOfReactants>
          <speciesReference species="U" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="DB"/>
          <modifierSpeciesReference species="SB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> kA_US </ci>
              <ci> f_ATP </ci>
              <apply>
                <divide/>
                <piecewise>
                  <piece>
                    <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                    <apply>
                      <gt/>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </apply>
                  </piece>
                  <otherwise>
                    <apply>
                      <minus/>
                      <apply>
                        <minus/>
                        <apply>
                          <times/>
                          <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                          <ci> A2 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_DB </ci>
                          <ci> DB </ci>
                        </apply>
                      </apply>
                      <apply>
                        <times/>
                        <ci> per_SB </ci>
                        <ci> SB </ci>
                      </apply>
                    </apply>
                  </otherwise>
                </piecewise>
                <apply>
                  <plus/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <ci> K_half </ci>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> U </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="T_to_D_T" name="T -&gt; D" reversible="false">
        <listOfReactants>
          <speciesReference species="T" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="D" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="DB"/>
          <modifierSpeciesReference species="SB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> kA_TD </ci>
              <ci> f_ATP </ci>
              <apply>
                <divide/>
                <piecewise>
                  <piece>
                    <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                    <apply>
                      <gt/>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </apply>
                  </piece>
                  <otherwise>
                    <apply>
                      <minus/>
                      <apply>
                        <minus/>
                        <apply>
                          <times/>
                          <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                          <ci> A2 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_DB </ci>
                          <ci> DB </ci>
                        </apply>
                      </apply>
                      <apply>
                        <times/>
                        <ci> per_SB </ci>
                        <ci> SB </ci>
                      </apply>
                    </apply>
                  </otherwise>
                </piecewise>
                <apply>
                  <plus/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <ci> K_half </ci>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="S_to_D_S" name="S -&gt; D" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="D" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="DB"/>
          <modifierSpeciesReference species="SB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> kA_SD </ci>
              <ci> f_ATP </ci>
              <apply>
                <divide/>
                <piecewise>
                  <piece>
                    <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                    <apply>
                      <gt/>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </apply>
                  </piece>
                  <otherwise>
                    <apply>
                      <minus/>
                      <apply>
                        <minus/>
                        <apply>
                          <times/>
                          <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                          <ci> A2 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_DB </ci>
                          <ci> DB </ci>
                        </apply>
                      </apply>
                      <apply>
                        <times/>
                        <ci> per_SB </ci>
                        <ci> SB </ci>
                      </apply>
                    </apply>
                  </otherwise>
                </piecewise>
                <apply>
                  <plus/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <ci> K_half </ci>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="SB_to_DB_SB" name="SB -&gt; DB" reversible="false">
        <listOfReactants>
          <speciesReference species="SB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="DB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> kA_SD </ci>
              <ci> f_ATP </ci>
              <apply>
                <divide/>
                <piecewise>
                  <piece>
                    <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                    <apply>
                      <gt/>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </apply>
                  </piece>
                  <otherwise>
                    <apply>
                      <minus/>
                      <apply>
                        <minus/>
                        <apply>
                          <times/>
                          <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                          <ci> A2 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_DB </ci>
                          <ci> DB </ci>
                        </apply>
                      </apply>
                      <apply>
                        <times/>
                        <ci> per_SB </ci>
                        <ci> SB </ci>
                      </apply>
                    </apply>
                  </otherwise>
                </piecewise>
                <apply>
                  <plus/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <ci> K_half </ci>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> SB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="T_to_U_T" name="T -&gt; U" reversible="false">
        <listOfReactants>
          <speciesReference species="T" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="U" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="DB"/>
          <modifierSpeciesReference species="SB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <plus/>
                <apply>
                  <times/>
                  <ci> k0_TU </ci>
                  <apply>
                    <minus/>
                    <cn sbml:units="dimensionless" type="integer"> 1 </cn>
                    <apply>
                      <divide/>
                      <piecewise>
                        <piece>
                          <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                          <apply>
                            <gt/>
                            <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                            <apply>
                              <minus/>
                              <apply>
                                <minus/>
                                <apply>
                                  <times/>
                                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                  <ci> A2 </ci>
                                </apply>
                                <apply>
                                  <times/>
                                  <ci> per_DB </ci>
                                  <ci> DB </ci>
                                </apply>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_SB </ci>
                                <ci> SB </ci>
                              </apply>
                            </apply>
                          </apply>
                        </piece>
                        <otherwise>
                          <apply>
                            <minus/>
                            <apply>
                              <minus/>
                              <apply>
                                <times/>
                                <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                <ci> A2 </ci>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_DB </ci>
                                <ci> DB </ci>
                              </apply>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_SB </ci>
                              <ci> SB </ci>
                            </apply>
                          </apply>
                        </otherwise>
                      </piecewise>
                      <apply>
                        <plus/>
                        <piecewise>
                          <piece>
                            <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                            <apply>
                              <gt/>
                              <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                              <apply>
                                <minus/>
                                <apply>
                                  <minus/>
                                  <apply>
                                    <times/>
                                    <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                    <ci> A2 </ci>
                                  </apply>
                                  <apply>
                                    <times/>
                                    <ci> per_DB </ci>
                                    <ci> DB </ci>
                                  </apply>
                                </apply>
                                <apply>
                                  <times/>
                                  <ci> per_SB </ci>
                                  <ci> SB </ci>
                                </apply>
                              </apply>
                            </apply>
                          </piece>
                          <otherwise>
                            <apply>
                              <minus/>
                              <apply>
                                <minus/>
                                <apply>
                                  <times/>
                                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                  <ci> A2 </ci>
                                </apply>
                                <apply>
                                  <times/>
                                  <ci> per_DB </ci>
                                  <ci> DB </ci>
                                </apply>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_SB </ci>
                                <ci> SB </ci>
                              </apply>
                            </apply>
                          </otherwise>
                        </piecewise>
                        <ci> K_half </ci>
                      </apply>
                    </apply>
                  </apply>
                </apply>
                <apply>
                  <times/>
                  <ci> kA_TU </ci>
                  <apply>
                    <divide/>
                    <piecewise>
                      <piece>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <gt/>
                          <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                          <apply>
                            <minus/>
                            <apply>
                              <minus/>
                              <apply>
                                <times/>
                                <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                <ci> A2 </ci>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_DB </ci>
                                <ci> DB </ci>
                              </apply>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_SB </ci>
                              <ci> SB </ci>
                            </apply>
                          </apply>
                        </apply>
                      </piece>
                      <otherwise>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </otherwise>
                    </piecewise>
                    <apply>
                      <plus/>
                      <piecewise>
                        <piece>
                          <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                          <apply>
                            <gt/>
                            <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                            <apply>
                              <minus/>
                              <apply>
                                <minus/>
                                <apply>
                                  <times/>
                                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                  <ci> A2 </ci>
                                </apply>
                                <apply>
                                  <times/>
                                  <ci> per_DB </ci>
                                  <ci> DB </ci>
                                </apply>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_SB </ci>
                                <ci> SB </ci>
                              </apply>
                            </apply>
                          </apply>
                        </piece>
                        <otherwise>
                          <apply>
                            <minus/>
                            <apply>
                              <minus/>
                              <apply>
                                <times/>
                                <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                <ci> A2 </ci>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_DB </ci>
                                <ci> DB </ci>
                              </apply>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_SB </ci>
                              <ci> SB </ci>
                            </apply>
                          </apply>
                        </otherwise>
                      </piecewise>
                      <ci> K_half </ci>
                    </apply>
                  </apply>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="D_to_T_D" name="D -&gt; T" reversible="false">
        <listOfReactants>
          <speciesReference species="D" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="DB"/>
          <modifierSpeciesReference species="SB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> kA_DT </ci>
              <apply>
                <divide/>
                <piecewise>
                  <piece>
                    <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                    <apply>
                      <gt/>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </apply>
                  </piece>
                  <otherwise>
                    <apply>
                      <minus/>
                      <apply>
                        <minus/>
                        <apply>
                          <times/>
                          <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                          <ci> A2 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_DB </ci>
                          <ci> DB </ci>
                        </apply>
                      </apply>
                      <apply>
                        <times/>
                        <ci> per_SB </ci>
                        <ci> SB </ci>
                      </apply>
                    </apply>
                  </otherwise>
                </piecewise>
                <apply>
                  <plus/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <ci> K_half </ci>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> D </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="DB_to_T_DB" name="DB -&gt; T" reversible="false">
        <listOfReactants>
          <speciesReference species="DB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="SB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> kA_DT </ci>
              <apply>
                <divide/>
                <piecewise>
                  <piece>
                    <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                    <apply>
                      <gt/>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </apply>
                  </piece>
                  <otherwise>
                    <apply>
                      <minus/>
                      <apply>
                        <minus/>
                        <apply>
                          <times/>
                          <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                          <ci> A2 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_DB </ci>
                          <ci> DB </ci>
                        </apply>
                      </apply>
                      <apply>
                        <times/>
                        <ci> per_SB </ci>
                        <ci> SB </ci>
                      </apply>
                    </apply>
                  </otherwise>
                </piecewise>
                <apply>
                  <plus/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <ci> K_half </ci>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> DB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="D_to_S_D" name="D -&gt; S" reversible="false">
        <listOfReactants>
          <speciesReference species="D" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="DB"/>
          <modifierSpeciesReference species="SB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> k0_DS </ci>
              <apply>
                <minus/>
                <cn sbml:units="dimensionless" type="integer"> 1 </cn>
                <apply>
                  <divide/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <apply>
                    <plus/>
                    <piecewise>
                      <piece>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <gt/>
                          <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                          <apply>
                            <minus/>
                            <apply>
                              <minus/>
                              <apply>
                                <times/>
                                <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                <ci> A2 </ci>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_DB </ci>
                                <ci> DB </ci>
                              </apply>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_SB </ci>
                              <ci> SB </ci>
                            </apply>
                          </apply>
                        </apply>
                      </piece>
                      <otherwise>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </otherwise>
                    </piecewise>
                    <ci> K_half </ci>
                  </apply>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> D </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="DB_to_SB_DB" name="DB -&gt; SB" reversible="false">
        <listOfReactants>
          <speciesReference species="DB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="SB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> k0_DS </ci>
              <apply>
                <minus/>
                <cn sbml:units="dimensionless" type="integer"> 1 </cn>
                <apply>
                  <divide/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <apply>
                    <plus/>
                    <piecewise>
                      <piece>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <gt/>
                          <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                          <apply>
                            <minus/>
                            <apply>
                              <minus/>
                              <apply>
                                <times/>
                                <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                <ci> A2 </ci>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_DB </ci>
                                <ci> DB </ci>
                              </apply>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_SB </ci>
                              <ci> SB </ci>
                            </apply>
                          </apply>
                        </apply>
                      </piece>
                      <otherwise>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </otherwise>
                    </piecewise>
                    <ci> K_half </ci>
                  </apply>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> DB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="S_to_U_S" name="S -&gt; U" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="U" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="DB"/>
          <modifierSpeciesReference species="SB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> k0_SU </ci>
              <apply>
                <minus/>
                <cn sbml:units="dimensionless" type="integer"> 1 </cn>
                <apply>
                  <divide/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <apply>
                    <plus/>
                    <piecewise>
                      <piece>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <gt/>
                          <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                          <apply>
                            <minus/>
                            <apply>
                              <minus/>
                              <apply>
                                <times/>
                                <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                <ci> A2 </ci>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_DB </ci>
                                <ci> DB </ci>
                              </apply>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_SB </ci>
                              <ci> SB </ci>
                            </apply>
                          </apply>
                        </apply>
                      </piece>
                      <otherwise>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </otherwise>
                    </piecewise>
                    <ci> K_half </ci>
                  </apply>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="SB_to_U_SB" name="SB -&gt; U" reversible="false">
        <listOfReactants>
          <speciesReference species="SB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="U" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
          <modifierSpeciesReference species="DB"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <ci> k0_SU </ci>
              <apply>
                <minus/>
                <cn sbml:units="dimensionless" type="integer"> 1 </cn>
                <apply>
                  <divide/>
                  <piecewise>
                    <piece>
                      <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </apply>
                    </piece>
                    <otherwise>
                      <apply>
                        <minus/>
                        <apply>
                          <minus/>
                          <apply>
                            <times/>
                            <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                            <ci> A2 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_DB </ci>
                            <ci> DB </ci>
                          </apply>
                        </apply>
                        <apply>
                          <times/>
                          <ci> per_SB </ci>
                          <ci> SB </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                  <apply>
                    <plus/>
                    <piecewise>
                      <piece>
                        <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                        <apply>
                          <gt/>
                          <cn sbml:units="molecule_per_fl" type="integer"> 0 </cn>
                          <apply>
                            <minus/>
                            <apply>
                              <minus/>
                              <apply>
                                <times/>
                                <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                                <ci> A2 </ci>
                              </apply>
                              <apply>
                                <times/>
                                <ci> per_DB </ci>
                                <ci> DB </ci>
                              </apply>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_SB </ci>
                              <ci> SB </ci>
                            </apply>
                          </apply>
                        </apply>
                      </piece>
                      <otherwise>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                              <ci> A2 </ci>
                            </apply>
                            <apply>
                              <times/>
                              <ci> per_DB </ci>
                              <ci> DB </ci>
                            </apply>
                          </apply>
                          <apply>
                            <times/>
                            <ci> per_SB </ci>
                            <ci> SB </ci>
                          </apply>
                        </apply>
                      </otherwise>
                    </piecewise>
                    <ci> K_half </ci>
                  </apply>
                </apply>
              </apply>
              <ci> V </ci>
              <ci> SB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="D_binds_B_D" name="D -&gt; DB" reversible="false">
        <listOfReactants>
          <speciesReference species="D" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="DB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_CI </ci>
              <ci> D </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="S_binds_B_S" name="S -&gt; SB" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="SB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_CI </ci>
              <ci> S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <groups:listOfGroups>
      <groups:group id="U_to_T" name="U -&gt; T" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="U_to_T_U"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="U_to_S" name="U -&gt; S" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="U_to_S_U"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T_to_D" name="T -&gt; D" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T_to_D_T"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="S_to_D" name="S -&gt; D" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="S_to_D_S"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="SB_to_DB" name="SB -&gt; DB" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="SB_to_DB_SB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T_to_U" name="T -&gt; U" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T_to_U_T"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="D_to_T" name="D -&gt; T" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="D_to_T_D"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="DB_to_T" name="DB -&gt; T" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="DB_to_T_DB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="D_to_S" name="D -&gt; S" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="D_to_S_D"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="DB_to_SB" name="DB -&gt; SB" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="DB_to_SB_DB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="S_to_U" name="S -&gt; U" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="S_to_U_S"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="SB_to_U" name="SB -&gt; U" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="SB_to_U_SB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="D_binds_B" name="D -&gt; DB" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="D_binds_B_D"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="S_binds_B" name="S -&gt; SB" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="S_binds_B_S"/>
        </groups:listOfMembers>
      </groups:group>
    </groups:listOfGroups>
  </model>
</sbml>
