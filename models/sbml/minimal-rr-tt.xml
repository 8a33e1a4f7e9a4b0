<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:groups="http://www.sbml.org/sbml/level3/version1/groups/version1" level="3" version="2" groups:required="false">
  <model metaid="meta_minimal_rr_tt" id="minimal_rr_tt" name="The minimal model with R + R and T + T shuffling, and none between R and T" substanceUnits="item" timeUnits="hour" volumeUnits="fl" areaUnits="square_metre" lengthUnits="metre" extentUnits="item">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The constraint of Mori et al. (2007), which Eguchi et al. test in their model. They give no constant for T + T shuffles; we use kS and the C factors, as for R + R.</p>
        <p>This model extends &apos;minimal&apos;, whose notes follow.</p>
        <p>The minimal model of Eguchi, Yoda, Terada and Sasai (2008), &quot;Mechanism of robust circadian oscillation of KaiC phosphorylation in vitro&quot;, arXiv:0805.0835, with the constants of its Figure 3.</p>
        <p>Eq. 1 prints k1 [R5] in d[T6]/dt; we read k1 [T5], since KaiC is not conserved otherwise. The paper gives no initial state and no volume; here all KaiC starts in T0, in the 28.5 fl of the full model. Shuffles that change nothing are left out. The paper gives a period of 22 h for this k1; these equations give 23.26 h.</p>
        <p>Built by kai-sbml from the rule file &apos;minimal-rr-tt&apos;. Time is in hours. Deterministic form: species are concentrations in molecules per fl. Use it for ODEs, and in COPASI.</p>
      </body>
    </notes>
    <annotation>
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
        <rdf:Description rdf:about="#meta_minimal_rr_tt">
          <bqmodel:isDerivedFrom>
            <rdf:Bag>
              <rdf:li rdf:resource="https://identifiers.org/arxiv:0805.0835"/>
            </rdf:Bag>
          </bqmodel:isDerivedFrom>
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
      <unitDefinition id="per_h">
        <listOfUnits>
          <unit kind="second" exponent="-1" scale="0" multiplier="3600"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="fl_per_molecule_per_h">
        <listOfUnits>
          <unit kind="item" exponent="-1" scale="0" multiplier="1"/>
          <unit kind="litre" exponent="1" scale="-15" multiplier="1"/>
          <unit kind="second" exponent="-1" scale="0" multiplier="3600"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment sboTerm="SBO:0000290" id="V" name="V" spatialDimensions="3" size="28.5" units="fl" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species metaid="meta_T0" sboTerm="SBO:0000245" id="T0" name="T0" compartment="V" initialAmount="9954.59867628" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T0">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T1" sboTerm="SBO:0000245" id="T1" name="T1" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T1">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T2" sboTerm="SBO:0000245" id="T2" name="T2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T2">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T3" sboTerm="SBO:0000245" id="T3" name="T3" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T3">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T4" sboTerm="SBO:0000245" id="T4" name="T4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T4">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T5" sboTerm="SBO:0000245" id="T5" name="T5" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T5">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T6" sboTerm="SBO:0000245" id="T6" name="T6" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T6">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R0" sboTerm="SBO:0000245" id="R0" name="R0" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R0">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R1" sboTerm="SBO:0000245" id="R1" name="R1" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R1">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R2" sboTerm="SBO:0000245" id="R2" name="R2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R2">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R3" sboTerm="SBO:0000245" id="R3" name="R3" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R3">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R4" sboTerm="SBO:0000245" id="R4" name="R4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R4">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R5" sboTerm="SBO:0000245" id="R5" name="R5" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R5">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R6" sboTerm="SBO:0000245" id="R6" name="R6" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R6">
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
      <parameter sboTerm="SBO:0000361" id="N_C" name="N_C" value="9954.59867628" units="item" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.58 uM; C0, KaiC hexamers</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k1" name="k1" value="0.612" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.7e-4 /s; Figure 3</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k2" name="k2" value="0.612" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.7e-4 /s; Figure 3, k2/k1 = 1</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k3" name="k3" value="0.000612" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.7e-7 /s; Figure 3, k3/k1 = 0.001</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="kS" name="kS" value="0.0175215501570758" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>(1.7e-3 /s) / (0.58 uM); Figure 3, kS C0/k1 = 10</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="p" name="phosphorylation level" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000361" id="T_total" name="hexamers in the T state" units="item" constant="false"/>
      <parameter sboTerm="SBO:0000361" id="R_total" name="hexamers in the R state" units="item" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x2over3" name="kS_x2over3" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x3over4" name="kS_x3over4" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x4over11" name="kS_x4over11" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x6over11" name="kS_x6over11" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x5over16" name="kS_x5over16" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x5over8" name="kS_x5over8" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x1over7" name="kS_x1over7" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x5over14" name="kS_x5over14" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x10over21" name="kS_x10over21" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x1over3" name="kS_x1over3" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x1over4" name="kS_x1over4" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x1over11" name="kS_x1over11" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x1over16" name="kS_x1over16" units="fl_per_molecule_per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="kS_x1over42" name="kS_x1over42" units="fl_per_molecule_per_h" constant="false"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="T0">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci> N_C </ci>
            <ci> V </ci>
          </apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <assignmentRule variable="p">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> T1 </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> T2 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> T3 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> T4 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> T5 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> T6 </ci>
                </apply>
                <ci> R1 </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> R2 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> R3 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> R4 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> R5 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> R6 </ci>
                </apply>
              </apply>
            </apply>
            <apply>
              <times/>
              <cn sbml:units="dimensionless" type="integer"> 6 </cn>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> T0 </ci>
                <ci> T1 </ci>
                <ci> T2 </ci>
                <ci> T3 </ci>
                <ci> T4 </ci>
                <ci> T5 </ci>
                <ci> T6 </ci>
                <ci> R0 </ci>
                <ci> R1 </ci>
                <ci> R2 </ci>
                <ci> R3 </ci>
                <ci> R4 </ci>
                <ci> R5 </ci>
                <ci> R6 </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="T_total">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <ci> V </ci>
            <apply>
              <plus/>
              <ci> T0 </ci>
              <ci> T1 </ci>
              <ci> T2 </ci>
              <ci> T3 </ci>
              <ci> T4 </ci>
              <ci> T5 </ci>
              <ci> T6 </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="R_total">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <ci> V </ci>
            <apply>
              <plus/>
              <ci> R0 </ci>
              <ci> R1 </ci>
              <ci> R2 </ci>
              <ci> R3 </ci>
              <ci> R4 </ci>
              <ci> R5 </ci>
              <ci> R6 </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x2over3">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.666666666666667 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x3over4">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.75 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x4over11">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.363636363636364 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x6over11">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.545454545454545 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x5over16">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.3125 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x5over8">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.625 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x1over7">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.142857142857143 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x5over14">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.357142857142857 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x10over21">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.476190476190476 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x1over3">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.333333333333333 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x1over4">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.25 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x1over11">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.0909090909090909 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x1over16">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.0625 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="kS_x1over42">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <cn sbml:units="dimensionless"> 0.0238095238095238 </cn>
            <ci> kS </ci>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T0" name="T0 -&gt; T1" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> T0 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T1" name="T1 -&gt; T2" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> T1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T2" name="T2 -&gt; T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> T2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T3" name="T3 -&gt; T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T4" name="T4 -&gt; T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T5" name="T5 -&gt; T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R1" name="R1 -&gt; R0" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> R1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R2" name="R2 -&gt; R1" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> R2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R3" name="R3 -&gt; R2" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R4" name="R4 -&gt; R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R5" name="R5 -&gt; R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R6" name="R6 -&gt; R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k1 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R0_flips_R0" name="R0 -&gt; T0" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k2 </ci>
              <ci> R0 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T6_flips_T6" name="T6 -&gt; R6" reversible="false">
        <listOfReactants>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k3 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R0_R2_to_R1" name="R0 + R2 -&gt; 2 R1" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x2over3 </ci>
              <ci> R0 </ci>
              <ci> R2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R0_R3_to_R1_R2" name="R0 + R3 -&gt; R1 + R2" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x3over4 </ci>
              <ci> R0 </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R0_R4_to_R1_R3" name="R0 + R4 -&gt; R1 + R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x4over11 </ci>
              <ci> R0 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R0_R4_to_R2" name="R0 + R4 -&gt; 2 R2" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x6over11 </ci>
              <ci> R0 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R0_R5_to_R1_R4" name="R0 + R5 -&gt; R1 + R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over16 </ci>
              <ci> R0 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R0_R5_to_R2_R3" name="R0 + R5 -&gt; R2 + R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over8 </ci>
              <ci> R0 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R0_R6_to_R1_R5" name="R0 + R6 -&gt; R1 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over7 </ci>
              <ci> R0 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R0_R6_to_R2_R4" name="R0 + R6 -&gt; R2 + R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over14 </ci>
              <ci> R0 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R0_R6_to_R3" name="R0 + R6 -&gt; 2 R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x10over21 </ci>
              <ci> R0 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_to_R0_R2" name="2 R1 -&gt; R0 + R2" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over3 </ci>
              <ci> R1 </ci>
              <ci> R1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R2_to_R0_R3" name="R1 + R2 -&gt; R0 + R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over4 </ci>
              <ci> R1 </ci>
              <ci> R2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R3_to_R0_R4" name="R1 + R3 -&gt; R0 + R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over11 </ci>
              <ci> R1 </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R3_to_R2" name="R1 + R3 -&gt; 2 R2" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x6over11 </ci>
              <ci> R1 </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R4_to_R0_R5" name="R1 + R4 -&gt; R0 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over16 </ci>
              <ci> R1 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R4_to_R2_R3" name="R1 + R4 -&gt; R2 + R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over8 </ci>
              <ci> R1 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R5_to_R0_R6" name="R1 + R5 -&gt; R0 + R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over42 </ci>
              <ci> R1 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R5_to_R2_R4" name="R1 + R5 -&gt; R2 + R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over14 </ci>
              <ci> R1 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R5_to_R3" name="R1 + R5 -&gt; 2 R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x10over21 </ci>
              <ci> R1 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R6_to_R2_R5" name="R1 + R6 -&gt; R2 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over16 </ci>
              <ci> R1 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R1_R6_to_R3_R4" name="R1 + R6 -&gt; R3 + R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over8 </ci>
              <ci> R1 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_to_R0_R4" name="2 R2 -&gt; R0 + R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over11 </ci>
              <ci> R2 </ci>
              <ci> R2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_to_R1_R3" name="2 R2 -&gt; R1 + R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x4over11 </ci>
              <ci> R2 </ci>
              <ci> R2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_R3_to_R0_R5" name="R2 + R3 -&gt; R0 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over16 </ci>
              <ci> R2 </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_R3_to_R1_R4" name="R2 + R3 -&gt; R1 + R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over16 </ci>
              <ci> R2 </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_R4_to_R0_R6" name="R2 + R4 -&gt; R0 + R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over42 </ci>
              <ci> R2 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_R4_to_R1_R5" name="R2 + R4 -&gt; R1 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over7 </ci>
              <ci> R2 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_R4_to_R3" name="R2 + R4 -&gt; 2 R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x10over21 </ci>
              <ci> R2 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_R5_to_R1_R6" name="R2 + R5 -&gt; R1 + R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over16 </ci>
              <ci> R2 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_R5_to_R3_R4" name="R2 + R5 -&gt; R3 + R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over8 </ci>
              <ci> R2 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_R6_to_R3_R5" name="R2 + R6 -&gt; R3 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x4over11 </ci>
              <ci> R2 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R2_R6_to_R4" name="R2 + R6 -&gt; 2 R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x6over11 </ci>
              <ci> R2 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R3_to_R0_R6" name="2 R3 -&gt; R0 + R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over42 </ci>
              <ci> R3 </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R3_to_R1_R5" name="2 R3 -&gt; R1 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over7 </ci>
              <ci> R3 </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R3_to_R2_R4" name="2 R3 -&gt; R2 + R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over14 </ci>
              <ci> R3 </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R3_R4_to_R1_R6" name="R3 + R4 -&gt; R1 + R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over16 </ci>
              <ci> R3 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R3_R4_to_R2_R5" name="R3 + R4 -&gt; R2 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over16 </ci>
              <ci> R3 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R3_R5_to_R2_R6" name="R3 + R5 -&gt; R2 + R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over11 </ci>
              <ci> R3 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R3_R5_to_R4" name="R3 + R5 -&gt; 2 R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x6over11 </ci>
              <ci> R3 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R3_R6_to_R4_R5" name="R3 + R6 -&gt; R4 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x3over4 </ci>
              <ci> R3 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R4_to_R2_R6" name="2 R4 -&gt; R2 + R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R4" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over11 </ci>
              <ci> R4 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R4_to_R3_R5" name="2 R4 -&gt; R3 + R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R4" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x4over11 </ci>
              <ci> R4 </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R4_R5_to_R3_R6" name="R4 + R5 -&gt; R3 + R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over4 </ci>
              <ci> R4 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R4_R6_to_R5" name="R4 + R6 -&gt; 2 R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x2over3 </ci>
              <ci> R4 </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_RR_R5_to_R4_R6" name="2 R5 -&gt; R4 + R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R5" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over3 </ci>
              <ci> R5 </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T0_T2_to_T1" name="T0 + T2 -&gt; 2 T1" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x2over3 </ci>
              <ci> T0 </ci>
              <ci> T2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T0_T3_to_T1_T2" name="T0 + T3 -&gt; T1 + T2" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x3over4 </ci>
              <ci> T0 </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T0_T4_to_T1_T3" name="T0 + T4 -&gt; T1 + T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x4over11 </ci>
              <ci> T0 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T0_T4_to_T2" name="T0 + T4 -&gt; 2 T2" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x6over11 </ci>
              <ci> T0 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T0_T5_to_T1_T4" name="T0 + T5 -&gt; T1 + T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over16 </ci>
              <ci> T0 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T0_T5_to_T2_T3" name="T0 + T5 -&gt; T2 + T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over8 </ci>
              <ci> T0 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T0_T6_to_T1_T5" name="T0 + T6 -&gt; T1 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over7 </ci>
              <ci> T0 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T0_T6_to_T2_T4" name="T0 + T6 -&gt; T2 + T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over14 </ci>
              <ci> T0 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T0_T6_to_T3" name="T0 + T6 -&gt; 2 T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x10over21 </ci>
              <ci> T0 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_to_T0_T2" name="2 T1 -&gt; T0 + T2" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over3 </ci>
              <ci> T1 </ci>
              <ci> T1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T2_to_T0_T3" name="T1 + T2 -&gt; T0 + T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over4 </ci>
              <ci> T1 </ci>
              <ci> T2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T3_to_T0_T4" name="T1 + T3 -&gt; T0 + T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over11 </ci>
              <ci> T1 </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T3_to_T2" name="T1 + T3 -&gt; 2 T2" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x6over11 </ci>
              <ci> T1 </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T4_to_T0_T5" name="T1 + T4 -&gt; T0 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over16 </ci>
              <ci> T1 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T4_to_T2_T3" name="T1 + T4 -&gt; T2 + T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over8 </ci>
              <ci> T1 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T5_to_T0_T6" name="T1 + T5 -&gt; T0 + T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over42 </ci>
              <ci> T1 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T5_to_T2_T4" name="T1 + T5 -&gt; T2 + T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over14 </ci>
              <ci> T1 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T5_to_T3" name="T1 + T5 -&gt; 2 T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x10over21 </ci>
              <ci> T1 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T6_to_T2_T5" name="T1 + T6 -&gt; T2 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over16 </ci>
              <ci> T1 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T1_T6_to_T3_T4" name="T1 + T6 -&gt; T3 + T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over8 </ci>
              <ci> T1 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_to_T0_T4" name="2 T2 -&gt; T0 + T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over11 </ci>
              <ci> T2 </ci>
              <ci> T2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_to_T1_T3" name="2 T2 -&gt; T1 + T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x4over11 </ci>
              <ci> T2 </ci>
              <ci> T2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_T3_to_T0_T5" name="T2 + T3 -&gt; T0 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over16 </ci>
              <ci> T2 </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_T3_to_T1_T4" name="T2 + T3 -&gt; T1 + T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over16 </ci>
              <ci> T2 </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_T4_to_T0_T6" name="T2 + T4 -&gt; T0 + T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over42 </ci>
              <ci> T2 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_T4_to_T1_T5" name="T2 + T4 -&gt; T1 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over7 </ci>
              <ci> T2 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_T4_to_T3" name="T2 + T4 -&gt; 2 T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x10over21 </ci>
              <ci> T2 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_T5_to_T1_T6" name="T2 + T5 -&gt; T1 + T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over16 </ci>
              <ci> T2 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_T5_to_T3_T4" name="T2 + T5 -&gt; T3 + T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over8 </ci>
              <ci> T2 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_T6_to_T3_T5" name="T2 + T6 -&gt; T3 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x4over11 </ci>
              <ci> T2 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T2_T6_to_T4" name="T2 + T6 -&gt; 2 T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x6over11 </ci>
              <ci> T2 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T3_to_T0_T6" name="2 T3 -&gt; T0 + T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over42 </ci>
              <ci> T3 </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T3_to_T1_T5" name="2 T3 -&gt; T1 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over7 </ci>
              <ci> T3 </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T3_to_T2_T4" name="2 T3 -&gt; T2 + T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over14 </ci>
              <ci> T3 </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T3_T4_to_T1_T6" name="T3 + T4 -&gt; T1 + T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over16 </ci>
              <ci> T3 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T3_T4_to_T2_T5" name="T3 + T4 -&gt; T2 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x5over16 </ci>
              <ci> T3 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T3_T5_to_T2_T6" name="T3 + T5 -&gt; T2 + T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over11 </ci>
              <ci> T3 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T3_T5_to_T4" name="T3 + T5 -&gt; 2 T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x6over11 </ci>
              <ci> T3 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T3_T6_to_T4_T5" name="T3 + T6 -&gt; T4 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x3over4 </ci>
              <ci> T3 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T4_to_T2_T6" name="2 T4 -&gt; T2 + T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T4" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over11 </ci>
              <ci> T4 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T4_to_T3_T5" name="2 T4 -&gt; T3 + T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T4" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x4over11 </ci>
              <ci> T4 </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T4_T5_to_T3_T6" name="T4 + T5 -&gt; T3 + T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over4 </ci>
              <ci> T4 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T4_T6_to_T5" name="T4 + T6 -&gt; 2 T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x2over3 </ci>
              <ci> T4 </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="shuffle_TT_T5_to_T4_T6" name="2 T5 -&gt; T4 + T6" reversible="false">
        <listOfReactants>
          <speciesReference species="T5" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> kS_x1over3 </ci>
              <ci> T5 </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <groups:listOfGroups>
      <groups:group id="phosphorylate" name="T{i} -&gt; T{i+1} (Eq. 1)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="phosphorylate_T0"/>
          <groups:member groups:idRef="phosphorylate_T1"/>
          <groups:member groups:idRef="phosphorylate_T2"/>
          <groups:member groups:idRef="phosphorylate_T3"/>
          <groups:member groups:idRef="phosphorylate_T4"/>
          <groups:member groups:idRef="phosphorylate_T5"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="dephosphorylate" name="R{i} -&gt; R{i-1} (Eq. 1)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="dephosphorylate_R1"/>
          <groups:member groups:idRef="dephosphorylate_R2"/>
          <groups:member groups:idRef="dephosphorylate_R3"/>
          <groups:member groups:idRef="dephosphorylate_R4"/>
          <groups:member groups:idRef="dephosphorylate_R5"/>
          <groups:member groups:idRef="dephosphorylate_R6"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R0_flips" name="R0 -&gt; T0 (Eq. 1)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R0_flips_R0"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T6_flips" name="T{n} -&gt; R{n} (Eq. 1)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T6_flips_T6"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="shuffle_RR" name="R{i} + R{j} -&gt; R{k} + R{l} (Eq. 1, appendix)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="shuffle_RR_R0_R2_to_R1"/>
          <groups:member groups:idRef="shuffle_RR_R0_R3_to_R1_R2"/>
          <groups:member groups:idRef="shuffle_RR_R0_R4_to_R1_R3"/>
          <groups:member groups:idRef="shuffle_RR_R0_R4_to_R2"/>
          <groups:member groups:idRef="shuffle_RR_R0_R5_to_R1_R4"/>
          <groups:member groups:idRef="shuffle_RR_R0_R5_to_R2_R3"/>
          <groups:member groups:idRef="shuffle_RR_R0_R6_to_R1_R5"/>
          <groups:member groups:idRef="shuffle_RR_R0_R6_to_R2_R4"/>
          <groups:member groups:idRef="shuffle_RR_R0_R6_to_R3"/>
          <groups:member groups:idRef="shuffle_RR_R1_to_R0_R2"/>
          <groups:member groups:idRef="shuffle_RR_R1_R2_to_R0_R3"/>
          <groups:member groups:idRef="shuffle_RR_R1_R3_to_R0_R4"/>
          <groups:member groups:idRef="shuffle_RR_R1_R3_to_R2"/>
          <groups:member groups:idRef="shuffle_RR_R1_R4_to_R0_R5"/>
          <groups:member groups:idRef="shuffle_RR_R1_R4_to_R2_R3"/>
          <groups:member groups:idRef="shuffle_RR_R1_R5_to_R0_R6"/>
          <groups:member groups:idRef="shuffle_RR_R1_R5_to_R2_R4"/>
          <groups:member groups:idRef="shuffle_RR_R1_R5_to_R3"/>
          <groups:member groups:idRef="shuffle_RR_R1_R6_to_R2_R5"/>
          <groups:member groups:idRef="shuffle_RR_R1_R6_to_R3_R4"/>
          <groups:member groups:idRef="shuffle_RR_R2_to_R0_R4"/>
          <groups:member groups:idRef="shuffle_RR_R2_to_R1_R3"/>
          <groups:member groups:idRef="shuffle_RR_R2_R3_to_R0_R5"/>
          <groups:member groups:idRef="shuffle_RR_R2_R3_to_R1_R4"/>
          <groups:member groups:idRef="shuffle_RR_R2_R4_to_R0_R6"/>
          <groups:member groups:idRef="shuffle_RR_R2_R4_to_R1_R5"/>
          <groups:member groups:idRef="shuffle_RR_R2_R4_to_R3"/>
          <groups:member groups:idRef="shuffle_RR_R2_R5_to_R1_R6"/>
          <groups:member groups:idRef="shuffle_RR_R2_R5_to_R3_R4"/>
          <groups:member groups:idRef="shuffle_RR_R2_R6_to_R3_R5"/>
          <groups:member groups:idRef="shuffle_RR_R2_R6_to_R4"/>
          <groups:member groups:idRef="shuffle_RR_R3_to_R0_R6"/>
          <groups:member groups:idRef="shuffle_RR_R3_to_R1_R5"/>
          <groups:member groups:idRef="shuffle_RR_R3_to_R2_R4"/>
          <groups:member groups:idRef="shuffle_RR_R3_R4_to_R1_R6"/>
          <groups:member groups:idRef="shuffle_RR_R3_R4_to_R2_R5"/>
          <groups:member groups:idRef="shuffle_RR_R3_R5_to_R2_R6"/>
          <groups:member groups:idRef="shuffle_RR_R3_R5_to_R4"/>
          <groups:member groups:idRef="shuffle_RR_R3_R6_to_R4_R5"/>
          <groups:member groups:idRef="shuffle_RR_R4_to_R2_R6"/>
          <groups:member groups:idRef="shuffle_RR_R4_to_R3_R5"/>
          <groups:member groups:idRef="shuffle_RR_R4_R5_to_R3_R6"/>
          <groups:member groups:idRef="shuffle_RR_R4_R6_to_R5"/>
          <groups:member groups:idRef="shuffle_RR_R5_to_R4_R6"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="shuffle_TT" name="T{i} + T{j} -&gt; T{k} + T{l}" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="shuffle_TT_T0_T2_to_T1"/>
          <groups:member groups:idRef="shuffle_TT_T0_T3_to_T1_T2"/>
          <groups:member groups:idRef="shuffle_TT_T0_T4_to_T1_T3"/>
          <groups:member groups:idRef="shuffle_TT_T0_T4_to_T2"/>
          <groups:member groups:idRef="shuffle_TT_T0_T5_to_T1_T4"/>
          <groups:member groups:idRef="shuffle_TT_T0_T5_to_T2_T3"/>
          <groups:member groups:idRef="shuffle_TT_T0_T6_to_T1_T5"/>
          <groups:member groups:idRef="shuffle_TT_T0_T6_to_T2_T4"/>
          <groups:member groups:idRef="shuffle_TT_T0_T6_to_T3"/>
          <groups:member groups:idRef="shuffle_TT_T1_to_T0_T2"/>
          <groups:member groups:idRef="shuffle_TT_T1_T2_to_T0_T3"/>
          <groups:member groups:idRef="shuffle_TT_T1_T3_to_T0_T4"/>
          <groups:member groups:idRef="shuffle_TT_T1_T3_to_T2"/>
          <groups:member groups:idRef="shuffle_TT_T1_T4_to_T0_T5"/>
          <groups:member groups:idRef="shuffle_TT_T1_T4_to_T2_T3"/>
          <groups:member groups:idRef="shuffle_TT_T1_T5_to_T0_T6"/>
          <groups:member groups:idRef="shuffle_TT_T1_T5_to_T2_T4"/>
          <groups:member groups:idRef="shuffle_TT_T1_T5_to_T3"/>
          <groups:member groups:idRef="shuffle_TT_T1_T6_to_T2_T5"/>
          <groups:member groups:idRef="shuffle_TT_T1_T6_to_T3_T4"/>
          <groups:member groups:idRef="shuffle_TT_T2_to_T0_T4"/>
          <groups:member groups:idRef="shuffle_TT_T2_to_T1_T3"/>
          <groups:member groups:idRef="shuffle_TT_T2_T3_to_T0_T5"/>
          <groups:member groups:idRef="shuffle_TT_T2_T3_to_T1_T4"/>
          <groups:member groups:idRef="shuffle_TT_T2_T4_to_T0_T6"/>
          <groups:member groups:idRef="shuffle_TT_T2_T4_to_T1_T5"/>
          <groups:member groups:idRef="shuffle_TT_T2_T4_to_T3"/>
          <groups:member groups:idRef="shuffle_TT_T2_T5_to_T1_T6"/>
          <groups:member groups:idRef="shuffle_TT_T2_T5_to_T3_T4"/>
          <groups:member groups:idRef="shuffle_TT_T2_T6_to_T3_T5"/>
          <groups:member groups:idRef="shuffle_TT_T2_T6_to_T4"/>
          <groups:member groups:idRef="shuffle_TT_T3_to_T0_T6"/>
          <groups:member groups:idRef="shuffle_TT_T3_to_T1_T5"/>
          <groups:member groups:idRef="shuffle_TT_T3_to_T2_T4"/>
          <groups:member groups:idRef="shuffle_TT_T3_T4_to_T1_T6"/>
          <groups:member groups:idRef="shuffle_TT_T3_T4_to_T2_T5"/>
          <groups:member groups:idRef="shuffle_TT_T3_T5_to_T2_T6"/>
          <groups:member groups:idRef="shuffle_TT_T3_T5_to_T4"/>
          <groups:member groups:idRef="shuffle_TT_T3_T6_to_T4_T5"/>
          <groups:member groups:idRef="shuffle_TT_T4_to_T2_T6"/>
          <groups:member groups:idRef="shuffle_TT_T4_to_T3_T5"/>
          <groups:member groups:idRef="shuffle_TT_T4_T5_to_T3_T6"/>
          <groups:member groups:idRef="shuffle_TT_T4_T6_to_T5"/>
          <groups:member groups:idRef="shuffle_TT_T5_to_T4_T6"/>
        </groups:listOfMembers>
      </groups:group>
    </groups:listOfGroups>
  </model>
</sbml>
