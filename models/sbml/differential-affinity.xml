<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:groups="http://www.sbml.org/sbml/level3/version1/groups/version1" level="3" version="2" groups:required="false">
  <model metaid="meta_differential_affinity" id="differential_affinity" name="The full model with differential affinity in place of shuffling (our constants); ticks only at low KaiA" substanceUnits="item" timeUnits="hour" volumeUnits="fl" areaUnits="square_metre" lengthUnits="metre" extentUnits="item">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>Eguchi et al. (2008) say that their model also synchronises without shuffling, if KaiA binds less phosphorylated KaiC more tightly, but only with about a tenth of the standard KaiA. They give no constants.</p>
        <p>The constants marked &quot;ours&quot; are not theirs. We chose them from a search for a circadian rhythm at N_A = 1000, so that rhythm shows only that the mechanism is possible. The default is the standard mixture, which has no rhythm; try --set N_A=1000.</p>
        <p>This model extends &apos;full&apos;, whose notes follow.</p>
        <p>The full model of Eguchi, Yoda, Terada and Sasai (2008), &quot;Mechanism of robust circadian oscillation of KaiC phosphorylation in vitro&quot;, arXiv:0805.0835. All 39 constants are those of its Supplementary Table.</p>
        <p>Exactly as printed, the model has no rhythm (see full-as-printed). This reading differs in two choices, which are our inference and not the authors&apos; statement. 1: T6~B4 and T6~A2~B4 shuffle with R6, like the other encounter complexes. 2: the outcomes of a shuffle are equally likely.</p>
        <p>The paper does not state its time step; 105 steps per hour fits the table&apos;s two columns. Nor does it give an initial state; here all KaiC starts in T0, KaiA is free and KaiB is dimeric. A like pair reacts at k [X]^2, or k x (x - 1) in molecules. Shuffles that change nothing are left out. p counts every KaiC species.</p>
        <p>Built by kai-sbml from the rule file &apos;differential-affinity&apos;. Time is in hours. Deterministic form: species are concentrations in molecules per fl. Use it for ODEs, and in COPASI.</p>
      </body>
    </notes>
    <annotation>
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
        <rdf:Description rdf:about="#meta_differential_affinity">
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
      <species metaid="meta_A2" sboTerm="SBO:0000245" id="A2" name="KaiA dimer" compartment="V" initialAmount="10000" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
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
      <species metaid="meta_B2" sboTerm="SBO:0000245" id="B2" name="KaiB dimer" compartment="V" initialAmount="30000" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_B2">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_B4" sboTerm="SBO:0000245" id="B4" name="KaiB tetramer" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_B4">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T0" sboTerm="SBO:0000245" id="T0" name="T0" compartment="V" initialAmount="10000" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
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
      <species metaid="meta_T0_eA" sboTerm="SBO:0000296" id="T0_eA" name="T0~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T0_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T1_eA" sboTerm="SBO:0000296" id="T1_eA" name="T1~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T1_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T2_eA" sboTerm="SBO:0000296" id="T2_eA" name="T2~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T2_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T3_eA" sboTerm="SBO:0000296" id="T3_eA" name="T3~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T3_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T4_eA" sboTerm="SBO:0000296" id="T4_eA" name="T4~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T4_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T5_eA" sboTerm="SBO:0000296" id="T5_eA" name="T5~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T5_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T6_eA" sboTerm="SBO:0000296" id="T6_eA" name="T6~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T6_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T0_A" sboTerm="SBO:0000296" id="T0_A" name="T0A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T0_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T1_A" sboTerm="SBO:0000296" id="T1_A" name="T1A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T1_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T2_A" sboTerm="SBO:0000296" id="T2_A" name="T2A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T2_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T3_A" sboTerm="SBO:0000296" id="T3_A" name="T3A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T3_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T4_A" sboTerm="SBO:0000296" id="T4_A" name="T4A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T4_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T5_A" sboTerm="SBO:0000296" id="T5_A" name="T5A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T5_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T6_A" sboTerm="SBO:0000296" id="T6_A" name="T6A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T6_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T0_A_eB" sboTerm="SBO:0000296" id="T0_A_eB" name="T0A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T0_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T1_A_eB" sboTerm="SBO:0000296" id="T1_A_eB" name="T1A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T1_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T2_A_eB" sboTerm="SBO:0000296" id="T2_A_eB" name="T2A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T2_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T3_A_eB" sboTerm="SBO:0000296" id="T3_A_eB" name="T3A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T3_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T4_A_eB" sboTerm="SBO:0000296" id="T4_A_eB" name="T4A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T4_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T5_A_eB" sboTerm="SBO:0000296" id="T5_A_eB" name="T5A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T5_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T6_A_eB" sboTerm="SBO:0000296" id="T6_A_eB" name="T6A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T6_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T0_A_B" sboTerm="SBO:0000296" id="T0_A_B" name="T0A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T0_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T1_A_B" sboTerm="SBO:0000296" id="T1_A_B" name="T1A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T1_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T2_A_B" sboTerm="SBO:0000296" id="T2_A_B" name="T2A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T2_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T3_A_B" sboTerm="SBO:0000296" id="T3_A_B" name="T3A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T3_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T4_A_B" sboTerm="SBO:0000296" id="T4_A_B" name="T4A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T4_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T5_A_B" sboTerm="SBO:0000296" id="T5_A_B" name="T5A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T5_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T6_A_B" sboTerm="SBO:0000296" id="T6_A_B" name="T6A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T6_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T6_eB" sboTerm="SBO:0000296" id="T6_eB" name="T6~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T6_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_T6_eA_eB" sboTerm="SBO:0000296" id="T6_eA_eB" name="T6~A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_T6_eA_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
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
      <species metaid="meta_R0_eA" sboTerm="SBO:0000296" id="R0_eA" name="R0~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R0_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R1_eA" sboTerm="SBO:0000296" id="R1_eA" name="R1~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R1_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R2_eA" sboTerm="SBO:0000296" id="R2_eA" name="R2~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R2_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R3_eA" sboTerm="SBO:0000296" id="R3_eA" name="R3~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R3_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R4_eA" sboTerm="SBO:0000296" id="R4_eA" name="R4~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R4_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R5_eA" sboTerm="SBO:0000296" id="R5_eA" name="R5~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R5_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R6_eA" sboTerm="SBO:0000296" id="R6_eA" name="R6~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R6_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R1_A" sboTerm="SBO:0000296" id="R1_A" name="R1A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R1_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R2_A" sboTerm="SBO:0000296" id="R2_A" name="R2A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R2_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R3_A" sboTerm="SBO:0000296" id="R3_A" name="R3A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R3_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R4_A" sboTerm="SBO:0000296" id="R4_A" name="R4A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R4_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R5_A" sboTerm="SBO:0000296" id="R5_A" name="R5A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R5_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R6_A" sboTerm="SBO:0000296" id="R6_A" name="R6A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R6_A">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R1_A_eB" sboTerm="SBO:0000296" id="R1_A_eB" name="R1A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R1_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R2_A_eB" sboTerm="SBO:0000296" id="R2_A_eB" name="R2A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R2_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R3_A_eB" sboTerm="SBO:0000296" id="R3_A_eB" name="R3A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R3_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R4_A_eB" sboTerm="SBO:0000296" id="R4_A_eB" name="R4A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R4_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R5_A_eB" sboTerm="SBO:0000296" id="R5_A_eB" name="R5A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R5_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R6_A_eB" sboTerm="SBO:0000296" id="R6_A_eB" name="R6A2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R6_A_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R1_A_B" sboTerm="SBO:0000296" id="R1_A_B" name="R1A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R1_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R2_A_B" sboTerm="SBO:0000296" id="R2_A_B" name="R2A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R2_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R3_A_B" sboTerm="SBO:0000296" id="R3_A_B" name="R3A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R3_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R4_A_B" sboTerm="SBO:0000296" id="R4_A_B" name="R4A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R4_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R5_A_B" sboTerm="SBO:0000296" id="R5_A_B" name="R5A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R5_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R6_A_B" sboTerm="SBO:0000296" id="R6_A_B" name="R6A2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R6_A_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R0_eB" sboTerm="SBO:0000296" id="R0_eB" name="R0~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R0_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R1_eB" sboTerm="SBO:0000296" id="R1_eB" name="R1~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R1_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R2_eB" sboTerm="SBO:0000296" id="R2_eB" name="R2~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R2_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R3_eB" sboTerm="SBO:0000296" id="R3_eB" name="R3~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R3_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R4_eB" sboTerm="SBO:0000296" id="R4_eB" name="R4~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R4_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R5_eB" sboTerm="SBO:0000296" id="R5_eB" name="R5~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R5_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R6_eB" sboTerm="SBO:0000296" id="R6_eB" name="R6~B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R6_eB">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R0_B" sboTerm="SBO:0000296" id="R0_B" name="R0B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R0_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R1_B" sboTerm="SBO:0000296" id="R1_B" name="R1B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R1_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R2_B" sboTerm="SBO:0000296" id="R2_B" name="R2B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R2_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R3_B" sboTerm="SBO:0000296" id="R3_B" name="R3B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R3_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R4_B" sboTerm="SBO:0000296" id="R4_B" name="R4B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R4_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R5_B" sboTerm="SBO:0000296" id="R5_B" name="R5B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R5_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R6_B" sboTerm="SBO:0000296" id="R6_B" name="R6B4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R6_B">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R6_B_eA" sboTerm="SBO:0000296" id="R6_B_eA" name="R6B4~A2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R6_B_eA">
              <bqbiol:hasPart>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF6"/>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF5"/>
                </rdf:Bag>
              </bqbiol:hasPart>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter sboTerm="SBO:0000361" id="N_A" name="N_A" value="10000" units="item" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>10000; standard mixture, KaiA dimers</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000361" id="N_B" name="N_B" value="30000" units="item" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>30000; standard mixture, KaiB dimers</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000361" id="N_C" name="N_C" value="10000" units="item" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>10000; standard mixture, KaiC hexamers</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_p_T" name="k_p_T" value="2.94" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.8e-2 /dt; ours: 2 x the table</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_p_R" name="k_p_R" value="0.63" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>6.0e-3 /dt; table row 2</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_dp_T" name="k_dp_T" value="0.042" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>4.0e-4 /dt; ours: 0.1 x the table, so that hexamers waiting for KaiA keep their place</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_dp_R" name="k_dp_R" value="1.155" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.1e-2 /dt; table row 4</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_T_eA" name="k_b_T_eA" value="748.125" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.5e-1 pair/dt; ours: 100 x the table, so that scarce KaiA is hardly ever free</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_T_A" name="k_b_T_A" value="525" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>5.0 /dt; table row 6</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_TA_eB" name="k_b_TA_eB" value="299.25" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.0e-1 pair/dt; table row 7</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_TA_B" name="k_b_TA_B" value="26.25" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.5e-1 /dt; table row 8</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_R_eA" name="k_b_R_eA" value="74.8125" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.5e-2 pair/dt; table row 9</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_R_A" name="k_b_R_A" value="262.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.5 /dt; table row 10</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_RA_eB" name="k_b_RA_eB" value="29.925" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.0e-2 pair/dt; table row 11</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_RA_B" name="k_b_RA_B" value="21" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.0e-1 /dt; table row 12</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_R_eB" name="k_b_R_eB" value="299.25" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.0e-1 pair/dt; table row 13</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_R_B" name="k_b_R_B" value="84" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>8.0e-1 /dt; table row 14</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_T6_eB" name="k_b_T6_eB" value="14.9625" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>5.0e-3 pair/dt; table row 15</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_T6eA_eB" name="k_b_T6eA_eB" value="14.9625" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>5.0e-3 pair/dt; table row 16</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_b_B4" name="k_b_B4" value="0.05985" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.0e-5 pair/dt; table row 17</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_T_eA" name="k_d_T_eA" value="315" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>3.0 /dt; table row 18</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_T_A" name="k_d_T_A" value="525" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>5.0 /dt; table row 19</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_TA_eB" name="k_d_TA_eB" value="10.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.0e-1 /dt; table row 20</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_TA_B" name="k_d_TA_B" value="420" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>4.0 /dt; table row 21</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_R_eA" name="k_d_R_eA" value="21" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.0e-1 /dt; table row 22</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_R_A" name="k_d_R_A" value="94.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>9.0e-1 /dt; table row 23</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_RA_eB" name="k_d_RA_eB" value="10.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.0e-1 /dt; table row 24</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_RA_B" name="k_d_RA_B" value="262.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.5 /dt; table row 25</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_R_eB" name="k_d_R_eB" value="42" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>4.0e-1 /dt; table row 26</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_R_B" name="k_d_R_B" value="189" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.8 /dt; table row 27</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_T6_eB" name="k_d_T6_eB" value="105" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.0 /dt; table row 28</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_T6eA_eB" name="k_d_T6eA_eB" value="105" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.0 /dt; table row 29</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_R6B_eA" name="k_d_R6B_eA" value="10.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.0e-1 /dt; table row 30</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_d_B4" name="k_d_B4" value="10.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.0e-1 /dt; table row 31</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_TR_T6_eB" name="k_TR_T6_eB" value="10.5" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.1 /dt; ours: without shuffles, T6 must turn into R by itself</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_TR_T6_eA_eB" name="k_TR_T6_eA_eB" units="per_h" constant="false">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>k_TR_T6_eB; ours: the same</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_RT_R0" name="k_RT_R0" value="0.63" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>6.0e-3 /dt; table row 34</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_TR_T0" name="k_TR_T0" value="0.21" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2.0e-3 /dt; table row 35</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_RT_R0_eA" name="k_RT_R0_eA" value="0.63" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>6.0e-3 /dt; table row 36</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_RT_R0_eB" name="k_RT_R0_eB" value="0.63" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>6.0e-3 /dt; table row 37</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="affinity_step" name="affinity_step" value="5" units="dimensionless" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>5; ours: KaiA leaves this many times faster with each phosphate</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="tightening" name="tightening" value="10000" units="dimensionless" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1e4; ours: KaiA leaves T0 this many times slower than in the table</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="p" name="phosphorylation level" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000361" id="T_total" name="hexamers in the T state" units="item" constant="false"/>
      <parameter sboTerm="SBO:0000361" id="R_total" name="hexamers in the R state" units="item" constant="false"/>
      <parameter sboTerm="SBO:0000002" id="bound_A" name="fraction of KaiC with KaiA only" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000002" id="bound_B" name="fraction of KaiC with KaiB only" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000002" id="bound_AB" name="fraction of KaiC with KaiA and KaiB" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000361" id="free_A" name="free KaiA dimers" units="item" constant="false"/>
      <parameter sboTerm="SBO:0000361" id="free_B" name="free KaiB, counted in dimers" units="item" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="k_T_loses_A_T0_A" name="k_T_loses_A_T0_A" units="per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="k_T_loses_A_T1_A" name="k_T_loses_A_T1_A" units="per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="k_T_loses_A_T2_A" name="k_T_loses_A_T2_A" units="per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="k_T_loses_A_T3_A" name="k_T_loses_A_T3_A" units="per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="k_T_loses_A_T4_A" name="k_T_loses_A_T4_A" units="per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="k_T_loses_A_T5_A" name="k_T_loses_A_T5_A" units="per_h" constant="false"/>
      <parameter sboTerm="SBO:0000009" id="k_T_loses_A_T6_A" name="k_T_loses_A_T6_A" units="per_h" constant="false"/>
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
      <initialAssignment symbol="B2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci> N_B </ci>
            <ci> V </ci>
          </apply>
        </math>
      </initialAssignment>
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
      <assignmentRule variable="k_TR_T6_eA_eB">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <ci> k_TR_T6_eB </ci>
        </math>
      </assignmentRule>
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
                <ci> T1_eA </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> T2_eA </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> T3_eA </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> T4_eA </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> T5_eA </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> T6_eA </ci>
                </apply>
                <ci> T1_A </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> T2_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> T3_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> T4_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> T5_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> T6_A </ci>
                </apply>
                <ci> T1_A_eB </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> T2_A_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> T3_A_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> T4_A_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> T5_A_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> T6_A_eB </ci>
                </apply>
                <ci> T1_A_B </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> T2_A_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> T3_A_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> T4_A_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> T5_A_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> T6_A_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> T6_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> T6_eA_eB </ci>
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
                <ci> R1_eA </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> R2_eA </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> R3_eA </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> R4_eA </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> R5_eA </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> R6_eA </ci>
                </apply>
                <ci> R1_A </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> R2_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> R3_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> R4_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> R5_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> R6_A </ci>
                </apply>
                <ci> R1_A_eB </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> R2_A_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> R3_A_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> R4_A_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> R5_A_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> R6_A_eB </ci>
                </apply>
                <ci> R1_A_B </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> R2_A_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> R3_A_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> R4_A_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> R5_A_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> R6_A_B </ci>
                </apply>
                <ci> R1_eB </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> R2_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> R3_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> R4_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> R5_eB </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> R6_eB </ci>
                </apply>
                <ci> R1_B </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> R2_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> R3_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> R4_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> R5_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> R6_B </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> R6_B_eA </ci>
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
                <ci> T0_eA </ci>
                <ci> T1_eA </ci>
                <ci> T2_eA </ci>
                <ci> T3_eA </ci>
                <ci> T4_eA </ci>
                <ci> T5_eA </ci>
                <ci> T6_eA </ci>
                <ci> T0_A </ci>
                <ci> T1_A </ci>
                <ci> T2_A </ci>
                <ci> T3_A </ci>
                <ci> T4_A </ci>
                <ci> T5_A </ci>
                <ci> T6_A </ci>
                <ci> T0_A_eB </ci>
                <ci> T1_A_eB </ci>
                <ci> T2_A_eB </ci>
                <ci> T3_A_eB </ci>
                <ci> T4_A_eB </ci>
                <ci> T5_A_eB </ci>
                <ci> T6_A_eB </ci>
                <ci> T0_A_B </ci>
                <ci> T1_A_B </ci>
                <ci> T2_A_B </ci>
                <ci> T3_A_B </ci>
                <ci> T4_A_B </ci>
                <ci> T5_A_B </ci>
                <ci> T6_A_B </ci>
                <ci> T6_eB </ci>
                <ci> T6_eA_eB </ci>
                <ci> R0 </ci>
                <ci> R1 </ci>
                <ci> R2 </ci>
                <ci> R3 </ci>
                <ci> R4 </ci>
                <ci> R5 </ci>
                <ci> R6 </ci>
                <ci> R0_eA </ci>
                <ci> R1_eA </ci>
                <ci> R2_eA </ci>
                <ci> R3_eA </ci>
                <ci> R4_eA </ci>
                <ci> R5_eA </ci>
                <ci> R6_eA </ci>
                <ci> R1_A </ci>
                <ci> R2_A </ci>
                <ci> R3_A </ci>
                <ci> R4_A </ci>
                <ci> R5_A </ci>
                <ci> R6_A </ci>
                <ci> R1_A_eB </ci>
                <ci> R2_A_eB </ci>
                <ci> R3_A_eB </ci>
                <ci> R4_A_eB </ci>
                <ci> R5_A_eB </ci>
                <ci> R6_A_eB </ci>
                <ci> R1_A_B </ci>
                <ci> R2_A_B </ci>
                <ci> R3_A_B </ci>
                <ci> R4_A_B </ci>
                <ci> R5_A_B </ci>
                <ci> R6_A_B </ci>
                <ci> R0_eB </ci>
                <ci> R1_eB </ci>
                <ci> R2_eB </ci>
                <ci> R3_eB </ci>
                <ci> R4_eB </ci>
                <ci> R5_eB </ci>
                <ci> R6_eB </ci>
                <ci> R0_B </ci>
                <ci> R1_B </ci>
                <ci> R2_B </ci>
                <ci> R3_B </ci>
                <ci> R4_B </ci>
                <ci> R5_B </ci>
                <ci> R6_B </ci>
                <ci> R6_B_eA </ci>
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
              <ci> T0_eA </ci>
              <ci> T1_eA </ci>
              <ci> T2_eA </ci>
              <ci> T3_eA </ci>
              <ci> T4_eA </ci>
              <ci> T5_eA </ci>
              <ci> T6_eA </ci>
              <ci> T0_A </ci>
              <ci> T1_A </ci>
              <ci> T2_A </ci>
              <ci> T3_A </ci>
              <ci> T4_A </ci>
              <ci> T5_A </ci>
              <ci> T6_A </ci>
              <ci> T0_A_eB </ci>
              <ci> T1_A_eB </ci>
              <ci> T2_A_eB </ci>
              <ci> T3_A_eB </ci>
              <ci> T4_A_eB </ci>
              <ci> T5_A_eB </ci>
              <ci> T6_A_eB </ci>
              <ci> T0_A_B </ci>
              <ci> T1_A_B </ci>
              <ci> T2_A_B </ci>
              <ci> T3_A_B </ci>
              <ci> T4_A_B </ci>
              <ci> T5_A_B </ci>
              <ci> T6_A_B </ci>
              <ci> T6_eB </ci>
              <ci> T6_eA_eB </ci>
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
              <ci> R0_eA </ci>
              <ci> R1_eA </ci>
              <ci> R2_eA </ci>
              <ci> R3_eA </ci>
              <ci> R4_eA </ci>
              <ci> R5_eA </ci>
              <ci> R6_eA </ci>
              <ci> R1_A </ci>
              <ci> R2_A </ci>
              <ci> R3_A </ci>
              <ci> R4_A </ci>
              <ci> R5_A </ci>
              <ci> R6_A </ci>
              <ci> R1_A_eB </ci>
              <ci> R2_A_eB </ci>
              <ci> R3_A_eB </ci>
              <ci> R4_A_eB </ci>
              <ci> R5_A_eB </ci>
              <ci> R6_A_eB </ci>
              <ci> R1_A_B </ci>
              <ci> R2_A_B </ci>
              <ci> R3_A_B </ci>
              <ci> R4_A_B </ci>
              <ci> R5_A_B </ci>
              <ci> R6_A_B </ci>
              <ci> R0_eB </ci>
              <ci> R1_eB </ci>
              <ci> R2_eB </ci>
              <ci> R3_eB </ci>
              <ci> R4_eB </ci>
              <ci> R5_eB </ci>
              <ci> R6_eB </ci>
              <ci> R0_B </ci>
              <ci> R1_B </ci>
              <ci> R2_B </ci>
              <ci> R3_B </ci>
              <ci> R4_B </ci>
              <ci> R5_B </ci>
              <ci> R6_B </ci>
              <ci> R6_B_eA </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bound_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> T0_eA </ci>
                <ci> T1_eA </ci>
                <ci> T2_eA </ci>
                <ci> T3_eA </ci>
                <ci> T4_eA </ci>
                <ci> T5_eA </ci>
                <ci> T6_eA </ci>
                <ci> T0_A </ci>
                <ci> T1_A </ci>
                <ci> T2_A </ci>
                <ci> T3_A </ci>
                <ci> T4_A </ci>
                <ci> T5_A </ci>
                <ci> T6_A </ci>
                <ci> R0_eA </ci>
                <ci> R1_eA </ci>
                <ci> R2_eA </ci>
                <ci> R3_eA </ci>
                <ci> R4_eA </ci>
                <ci> R5_eA </ci>
                <ci> R6_eA </ci>
                <ci> R1_A </ci>
                <ci> R2_A </ci>
                <ci> R3_A </ci>
                <ci> R4_A </ci>
                <ci> R5_A </ci>
                <ci> R6_A </ci>
              </apply>
            </apply>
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
                <ci> T0_eA </ci>
                <ci> T1_eA </ci>
                <ci> T2_eA </ci>
                <ci> T3_eA </ci>
                <ci> T4_eA </ci>
                <ci> T5_eA </ci>
                <ci> T6_eA </ci>
                <ci> T0_A </ci>
                <ci> T1_A </ci>
                <ci> T2_A </ci>
                <ci> T3_A </ci>
                <ci> T4_A </ci>
                <ci> T5_A </ci>
                <ci> T6_A </ci>
                <ci> T0_A_eB </ci>
                <ci> T1_A_eB </ci>
                <ci> T2_A_eB </ci>
                <ci> T3_A_eB </ci>
                <ci> T4_A_eB </ci>
                <ci> T5_A_eB </ci>
                <ci> T6_A_eB </ci>
                <ci> T0_A_B </ci>
                <ci> T1_A_B </ci>
                <ci> T2_A_B </ci>
                <ci> T3_A_B </ci>
                <ci> T4_A_B </ci>
                <ci> T5_A_B </ci>
                <ci> T6_A_B </ci>
                <ci> T6_eB </ci>
                <ci> T6_eA_eB </ci>
                <ci> R0 </ci>
                <ci> R1 </ci>
                <ci> R2 </ci>
                <ci> R3 </ci>
                <ci> R4 </ci>
                <ci> R5 </ci>
                <ci> R6 </ci>
                <ci> R0_eA </ci>
                <ci> R1_eA </ci>
                <ci> R2_eA </ci>
                <ci> R3_eA </ci>
                <ci> R4_eA </ci>
                <ci> R5_eA </ci>
                <ci> R6_eA </ci>
                <ci> R1_A </ci>
                <ci> R2_A </ci>
                <ci> R3_A </ci>
                <ci> R4_A </ci>
                <ci> R5_A </ci>
                <ci> R6_A </ci>
                <ci> R1_A_eB </ci>
                <ci> R2_A_eB </ci>
                <ci> R3_A_eB </ci>
                <ci> R4_A_eB </ci>
                <ci> R5_A_eB </ci>
                <ci> R6_A_eB </ci>
                <ci> R1_A_B </ci>
                <ci> R2_A_B </ci>
                <ci> R3_A_B </ci>
                <ci> R4_A_B </ci>
                <ci> R5_A_B </ci>
                <ci> R6_A_B </ci>
                <ci> R0_eB </ci>
                <ci> R1_eB </ci>
                <ci> R2_eB </ci>
                <ci> R3_eB </ci>
                <ci> R4_eB </ci>
                <ci> R5_eB </ci>
                <ci> R6_eB </ci>
                <ci> R0_B </ci>
                <ci> R1_B </ci>
                <ci> R2_B </ci>
                <ci> R3_B </ci>
                <ci> R4_B </ci>
                <ci> R5_B </ci>
                <ci> R6_B </ci>
                <ci> R6_B_eA </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bound_B">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> T6_eB </ci>
                <ci> R0_eB </ci>
                <ci> R1_eB </ci>
                <ci> R2_eB </ci>
                <ci> R3_eB </ci>
                <ci> R4_eB </ci>
                <ci> R5_eB </ci>
                <ci> R6_eB </ci>
                <ci> R0_B </ci>
                <ci> R1_B </ci>
                <ci> R2_B </ci>
                <ci> R3_B </ci>
                <ci> R4_B </ci>
                <ci> R5_B </ci>
                <ci> R6_B </ci>
              </apply>
            </apply>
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
                <ci> T0_eA </ci>
                <ci> T1_eA </ci>
                <ci> T2_eA </ci>
                <ci> T3_eA </ci>
                <ci> T4_eA </ci>
                <ci> T5_eA </ci>
                <ci> T6_eA </ci>
                <ci> T0_A </ci>
                <ci> T1_A </ci>
                <ci> T2_A </ci>
                <ci> T3_A </ci>
                <ci> T4_A </ci>
                <ci> T5_A </ci>
                <ci> T6_A </ci>
                <ci> T0_A_eB </ci>
                <ci> T1_A_eB </ci>
                <ci> T2_A_eB </ci>
                <ci> T3_A_eB </ci>
                <ci> T4_A_eB </ci>
                <ci> T5_A_eB </ci>
                <ci> T6_A_eB </ci>
                <ci> T0_A_B </ci>
                <ci> T1_A_B </ci>
                <ci> T2_A_B </ci>
                <ci> T3_A_B </ci>
                <ci> T4_A_B </ci>
                <ci> T5_A_B </ci>
                <ci> T6_A_B </ci>
                <ci> T6_eB </ci>
                <ci> T6_eA_eB </ci>
                <ci> R0 </ci>
                <ci> R1 </ci>
                <ci> R2 </ci>
                <ci> R3 </ci>
                <ci> R4 </ci>
                <ci> R5 </ci>
                <ci> R6 </ci>
                <ci> R0_eA </ci>
                <ci> R1_eA </ci>
                <ci> R2_eA </ci>
                <ci> R3_eA </ci>
                <ci> R4_eA </ci>
                <ci> R5_eA </ci>
                <ci> R6_eA </ci>
                <ci> R1_A </ci>
                <ci> R2_A </ci>
                <ci> R3_A </ci>
                <ci> R4_A </ci>
                <ci> R5_A </ci>
                <ci> R6_A </ci>
                <ci> R1_A_eB </ci>
                <ci> R2_A_eB </ci>
                <ci> R3_A_eB </ci>
                <ci> R4_A_eB </ci>
                <ci> R5_A_eB </ci>
                <ci> R6_A_eB </ci>
                <ci> R1_A_B </ci>
                <ci> R2_A_B </ci>
                <ci> R3_A_B </ci>
                <ci> R4_A_B </ci>
                <ci> R5_A_B </ci>
                <ci> R6_A_B </ci>
                <ci> R0_eB </ci>
                <ci> R1_eB </ci>
                <ci> R2_eB </ci>
                <ci> R3_eB </ci>
                <ci> R4_eB </ci>
                <ci> R5_eB </ci>
                <ci> R6_eB </ci>
                <ci> R0_B </ci>
                <ci> R1_B </ci>
                <ci> R2_B </ci>
                <ci> R3_B </ci>
                <ci> R4_B </ci>
                <ci> R5_B </ci>
                <ci> R6_B </ci>
                <ci> R6_B_eA </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bound_AB">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> V </ci>
              <apply>
                <plus/>
                <ci> T0_A_eB </ci>
                <ci> T1_A_eB </ci>
                <ci> T2_A_eB </ci>
                <ci> T3_A_eB </ci>
                <ci> T4_A_eB </ci>
                <ci> T5_A_eB </ci>
                <ci> T6_A_eB </ci>
                <ci> T0_A_B </ci>
                <ci> T1_A_B </ci>
                <ci> T2_A_B </ci>
                <ci> T3_A_B </ci>
                <ci> T4_A_B </ci>
                <ci> T5_A_B </ci>
                <ci> T6_A_B </ci>
                <ci> T6_eA_eB </ci>
                <ci> R1_A_eB </ci>
                <ci> R2_A_eB </ci>
                <ci> R3_A_eB </ci>
                <ci> R4_A_eB </ci>
                <ci> R5_A_eB </ci>
                <ci> R6_A_eB </ci>
                <ci> R1_A_B </ci>
                <ci> R2_A_B </ci>
                <ci> R3_A_B </ci>
                <ci> R4_A_B </ci>
                <ci> R5_A_B </ci>
                <ci> R6_A_B </ci>
                <ci> R6_B_eA </ci>
              </apply>
            </apply>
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
                <ci> T0_eA </ci>
                <ci> T1_eA </ci>
                <ci> T2_eA </ci>
                <ci> T3_eA </ci>
                <ci> T4_eA </ci>
                <ci> T5_eA </ci>
                <ci> T6_eA </ci>
                <ci> T0_A </ci>
                <ci> T1_A </ci>
                <ci> T2_A </ci>
                <ci> T3_A </ci>
                <ci> T4_A </ci>
                <ci> T5_A </ci>
                <ci> T6_A </ci>
                <ci> T0_A_eB </ci>
                <ci> T1_A_eB </ci>
                <ci> T2_A_eB </ci>
                <ci> T3_A_eB </ci>
                <ci> T4_A_eB </ci>
                <ci> T5_A_eB </ci>
                <ci> T6_A_eB </ci>
                <ci> T0_A_B </ci>
                <ci> T1_A_B </ci>
                <ci> T2_A_B </ci>
                <ci> T3_A_B </ci>
                <ci> T4_A_B </ci>
                <ci> T5_A_B </ci>
                <ci> T6_A_B </ci>
                <ci> T6_eB </ci>
                <ci> T6_eA_eB </ci>
                <ci> R0 </ci>
                <ci> R1 </ci>
                <ci> R2 </ci>
                <ci> R3 </ci>
                <ci> R4 </ci>
                <ci> R5 </ci>
                <ci> R6 </ci>
                <ci> R0_eA </ci>
                <ci> R1_eA </ci>
                <ci> R2_eA </ci>
                <ci> R3_eA </ci>
                <ci> R4_eA </ci>
                <ci> R5_eA </ci>
                <ci> R6_eA </ci>
                <ci> R1_A </ci>
                <ci> R2_A </ci>
                <ci> R3_A </ci>
                <ci> R4_A </ci>
                <ci> R5_A </ci>
                <ci> R6_A </ci>
                <ci> R1_A_eB </ci>
                <ci> R2_A_eB </ci>
                <ci> R3_A_eB </ci>
                <ci> R4_A_eB </ci>
                <ci> R5_A_eB </ci>
                <ci> R6_A_eB </ci>
                <ci> R1_A_B </ci>
                <ci> R2_A_B </ci>
                <ci> R3_A_B </ci>
                <ci> R4_A_B </ci>
                <ci> R5_A_B </ci>
                <ci> R6_A_B </ci>
                <ci> R0_eB </ci>
                <ci> R1_eB </ci>
                <ci> R2_eB </ci>
                <ci> R3_eB </ci>
                <ci> R4_eB </ci>
                <ci> R5_eB </ci>
                <ci> R6_eB </ci>
                <ci> R0_B </ci>
                <ci> R1_B </ci>
                <ci> R2_B </ci>
                <ci> R3_B </ci>
                <ci> R4_B </ci>
                <ci> R5_B </ci>
                <ci> R6_B </ci>
                <ci> R6_B_eA </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="free_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <ci> V </ci>
            <ci> A2 </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="free_B">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <times/>
            <ci> V </ci>
            <apply>
              <plus/>
              <ci> B2 </ci>
              <apply>
                <times/>
                <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                <ci> B4 </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="k_T_loses_A_T0_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> k_d_T_A </ci>
              <apply>
                <power/>
                <ci> affinity_step </ci>
                <cn type="integer"> 0 </cn>
              </apply>
            </apply>
            <ci> tightening </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="k_T_loses_A_T1_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> k_d_T_A </ci>
              <apply>
                <power/>
                <ci> affinity_step </ci>
                <cn type="integer"> 1 </cn>
              </apply>
            </apply>
            <ci> tightening </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="k_T_loses_A_T2_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> k_d_T_A </ci>
              <apply>
                <power/>
                <ci> affinity_step </ci>
                <cn type="integer"> 2 </cn>
              </apply>
            </apply>
            <ci> tightening </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="k_T_loses_A_T3_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> k_d_T_A </ci>
              <apply>
                <power/>
                <ci> affinity_step </ci>
                <cn type="integer"> 3 </cn>
              </apply>
            </apply>
            <ci> tightening </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="k_T_loses_A_T4_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> k_d_T_A </ci>
              <apply>
                <power/>
                <ci> affinity_step </ci>
                <cn type="integer"> 4 </cn>
              </apply>
            </apply>
            <ci> tightening </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="k_T_loses_A_T5_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> k_d_T_A </ci>
              <apply>
                <power/>
                <ci> affinity_step </ci>
                <cn type="integer"> 5 </cn>
              </apply>
            </apply>
            <ci> tightening </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="k_T_loses_A_T6_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci> k_d_T_A </ci>
              <apply>
                <power/>
                <ci> affinity_step </ci>
                <cn type="integer"> 6 </cn>
              </apply>
            </apply>
            <ci> tightening </ci>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction sboTerm="SBO:0000177" id="T_meets_A_T0_A2" name="T0 + A2 -&gt; T0_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_eA </ci>
              <ci> T0 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_meets_A_T0_eA" name="T0_eA -&gt; T0 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_T_eA </ci>
              <ci> T0_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="T_meets_A_T1_A2" name="T1 + A2 -&gt; T1_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_eA </ci>
              <ci> T1 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_meets_A_T1_eA" name="T1_eA -&gt; T1 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_T_eA </ci>
              <ci> T1_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="T_meets_A_T2_A2" name="T2 + A2 -&gt; T2_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_eA </ci>
              <ci> T2 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_meets_A_T2_eA" name="T2_eA -&gt; T2 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_T_eA </ci>
              <ci> T2_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="T_meets_A_T3_A2" name="T3 + A2 -&gt; T3_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_eA </ci>
              <ci> T3 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_meets_A_T3_eA" name="T3_eA -&gt; T3 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_T_eA </ci>
              <ci> T3_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="T_meets_A_T4_A2" name="T4 + A2 -&gt; T4_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_eA </ci>
              <ci> T4 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_meets_A_T4_eA" name="T4_eA -&gt; T4 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_T_eA </ci>
              <ci> T4_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="T_meets_A_T5_A2" name="T5 + A2 -&gt; T5_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_eA </ci>
              <ci> T5 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_meets_A_T5_eA" name="T5_eA -&gt; T5 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_T_eA </ci>
              <ci> T5_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="T_meets_A_T6_A2" name="T6 + A2 -&gt; T6_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_eA </ci>
              <ci> T6 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_meets_A_T6_eA" name="T6_eA -&gt; T6 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_T_eA </ci>
              <ci> T6_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T_binds_A_T0_eA" name="T0_eA -&gt; T0_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_A </ci>
              <ci> T0_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T_binds_A_T1_eA" name="T1_eA -&gt; T1_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_A </ci>
              <ci> T1_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T_binds_A_T2_eA" name="T2_eA -&gt; T2_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_A </ci>
              <ci> T2_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T_binds_A_T3_eA" name="T3_eA -&gt; T3_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_A </ci>
              <ci> T3_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T_binds_A_T4_eA" name="T4_eA -&gt; T4_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_A </ci>
              <ci> T4_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T_binds_A_T5_eA" name="T5_eA -&gt; T5_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_A </ci>
              <ci> T5_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T_binds_A_T6_eA" name="T6_eA -&gt; T6_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T_A </ci>
              <ci> T6_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_A_T0_A" name="T0_A -&gt; T0 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T0_A </ci>
              <ci> T0_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_A_T1_A" name="T1_A -&gt; T1 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T1_A </ci>
              <ci> T1_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_A_T2_A" name="T2_A -&gt; T2 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T2_A </ci>
              <ci> T2_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_A_T3_A" name="T3_A -&gt; T3 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T3_A </ci>
              <ci> T3_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_A_T4_A" name="T4_A -&gt; T4 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T4_A </ci>
              <ci> T4_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_A_T5_A" name="T5_A -&gt; T5 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T5_A </ci>
              <ci> T5_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_A_T6_A" name="T6_A -&gt; T6 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T6_A </ci>
              <ci> T6_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_A_R0_A2" name="R0 + A2 -&gt; R0_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eA </ci>
              <ci> R0 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_A_R0_eA" name="R0_eA -&gt; R0 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R0_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eA </ci>
              <ci> R0_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_A_R1_A2" name="R1 + A2 -&gt; R1_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eA </ci>
              <ci> R1 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_A_R1_eA" name="R1_eA -&gt; R1 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eA </ci>
              <ci> R1_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_A_R2_A2" name="R2 + A2 -&gt; R2_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eA </ci>
              <ci> R2 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_A_R2_eA" name="R2_eA -&gt; R2 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eA </ci>
              <ci> R2_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_A_R3_A2" name="R3 + A2 -&gt; R3_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eA </ci>
              <ci> R3 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_A_R3_eA" name="R3_eA -&gt; R3 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eA </ci>
              <ci> R3_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_A_R4_A2" name="R4 + A2 -&gt; R4_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eA </ci>
              <ci> R4 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_A_R4_eA" name="R4_eA -&gt; R4 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eA </ci>
              <ci> R4_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_A_R5_A2" name="R5 + A2 -&gt; R5_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eA </ci>
              <ci> R5 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_A_R5_eA" name="R5_eA -&gt; R5 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eA </ci>
              <ci> R5_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_A_R6_A2" name="R6 + A2 -&gt; R6_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eA </ci>
              <ci> R6 </ci>
              <ci> A2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_A_R6_eA" name="R6_eA -&gt; R6 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eA </ci>
              <ci> R6_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_A_R1_eA" name="R1_eA -&gt; R1_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_A </ci>
              <ci> R1_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_A_R2_eA" name="R2_eA -&gt; R2_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_A </ci>
              <ci> R2_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_A_R3_eA" name="R3_eA -&gt; R3_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_A </ci>
              <ci> R3_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_A_R4_eA" name="R4_eA -&gt; R4_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_A </ci>
              <ci> R4_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_A_R5_eA" name="R5_eA -&gt; R5_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_A </ci>
              <ci> R5_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_A_R6_eA" name="R6_eA -&gt; R6_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_A </ci>
              <ci> R6_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_A_R1_A" name="R1_A -&gt; R1 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R1_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_A_R2_A" name="R2_A -&gt; R2 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R2_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_A_R3_A" name="R3_A -&gt; R3 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R3_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_A_R4_A" name="R4_A -&gt; R4 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R4_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_A_R5_A" name="R5_A -&gt; R5 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R5_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_A_R6_A" name="R6_A -&gt; R6 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R6_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="B_pairs_B2" name="2 B2 -&gt; B4" reversible="false">
        <listOfReactants>
          <speciesReference species="B2" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_B4 </ci>
              <ci> B2 </ci>
              <ci> B2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="B_pairs_B4" name="B4 -&gt; 2 B2" reversible="false">
        <listOfReactants>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B2" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_B4 </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_B_R0_B4" name="R0 + B4 -&gt; R0_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eB </ci>
              <ci> R0 </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_B_R0_eB" name="R0_eB -&gt; R0 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R0_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eB </ci>
              <ci> R0_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_B_R1_B4" name="R1 + B4 -&gt; R1_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eB </ci>
              <ci> R1 </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_B_R1_eB" name="R1_eB -&gt; R1 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eB </ci>
              <ci> R1_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_B_R2_B4" name="R2 + B4 -&gt; R2_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eB </ci>
              <ci> R2 </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_B_R2_eB" name="R2_eB -&gt; R2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eB </ci>
              <ci> R2_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_B_R3_B4" name="R3 + B4 -&gt; R3_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eB </ci>
              <ci> R3 </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_B_R3_eB" name="R3_eB -&gt; R3 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eB </ci>
              <ci> R3_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_B_R4_B4" name="R4 + B4 -&gt; R4_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eB </ci>
              <ci> R4 </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_B_R4_eB" name="R4_eB -&gt; R4 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eB </ci>
              <ci> R4_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_B_R5_B4" name="R5 + B4 -&gt; R5_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eB </ci>
              <ci> R5 </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_B_R5_eB" name="R5_eB -&gt; R5 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eB </ci>
              <ci> R5_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="R_meets_B_R6_B4" name="R6 + B4 -&gt; R6_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_eB </ci>
              <ci> R6 </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_meets_B_R6_eB" name="R6_eB -&gt; R6 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_eB </ci>
              <ci> R6_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_B_R0_eB" name="R0_eB -&gt; R0_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R0_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_B </ci>
              <ci> R0_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_B_R1_eB" name="R1_eB -&gt; R1_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_B </ci>
              <ci> R1_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_B_R2_eB" name="R2_eB -&gt; R2_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_B </ci>
              <ci> R2_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_B_R3_eB" name="R3_eB -&gt; R3_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_B </ci>
              <ci> R3_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_B_R4_eB" name="R4_eB -&gt; R4_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_B </ci>
              <ci> R4_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_B_R5_eB" name="R5_eB -&gt; R5_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_B </ci>
              <ci> R5_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R_binds_B_R6_eB" name="R6_eB -&gt; R6_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_R_B </ci>
              <ci> R6_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_B_R0_B" name="R0_B -&gt; R0 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R0_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_B </ci>
              <ci> R0_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_B_R1_B" name="R1_B -&gt; R1 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_B </ci>
              <ci> R1_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_B_R2_B" name="R2_B -&gt; R2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_B </ci>
              <ci> R2_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_B_R3_B" name="R3_B -&gt; R3 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_B </ci>
              <ci> R3_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_B_R4_B" name="R4_B -&gt; R4 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_B </ci>
              <ci> R4_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_B_R5_B" name="R5_B -&gt; R5 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_B </ci>
              <ci> R5_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_B_R6_B" name="R6_B -&gt; R6 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_B </ci>
              <ci> R6_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="TA_meets_B_T0_A_B4" name="T0_A + B4 -&gt; T0_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_eB </ci>
              <ci> T0_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_meets_B_T0_A_eB" name="T0_A_eB -&gt; T0_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_eB </ci>
              <ci> T0_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="TA_meets_B_T1_A_B4" name="T1_A + B4 -&gt; T1_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_eB </ci>
              <ci> T1_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_meets_B_T1_A_eB" name="T1_A_eB -&gt; T1_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_eB </ci>
              <ci> T1_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="TA_meets_B_T2_A_B4" name="T2_A + B4 -&gt; T2_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_eB </ci>
              <ci> T2_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_meets_B_T2_A_eB" name="T2_A_eB -&gt; T2_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_eB </ci>
              <ci> T2_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="TA_meets_B_T3_A_B4" name="T3_A + B4 -&gt; T3_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_eB </ci>
              <ci> T3_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_meets_B_T3_A_eB" name="T3_A_eB -&gt; T3_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_eB </ci>
              <ci> T3_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="TA_meets_B_T4_A_B4" name="T4_A + B4 -&gt; T4_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_eB </ci>
              <ci> T4_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_meets_B_T4_A_eB" name="T4_A_eB -&gt; T4_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_eB </ci>
              <ci> T4_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="TA_meets_B_T5_A_B4" name="T5_A + B4 -&gt; T5_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_eB </ci>
              <ci> T5_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_meets_B_T5_A_eB" name="T5_A_eB -&gt; T5_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_eB </ci>
              <ci> T5_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="TA_meets_B_T6_A_B4" name="T6_A + B4 -&gt; T6_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_eB </ci>
              <ci> T6_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_meets_B_T6_A_eB" name="T6_A_eB -&gt; T6_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_eB </ci>
              <ci> T6_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="TA_binds_B_T0_A_eB" name="T0_A_eB -&gt; T0_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_B </ci>
              <ci> T0_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="TA_binds_B_T1_A_eB" name="T1_A_eB -&gt; T1_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_B </ci>
              <ci> T1_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="TA_binds_B_T2_A_eB" name="T2_A_eB -&gt; T2_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_B </ci>
              <ci> T2_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="TA_binds_B_T3_A_eB" name="T3_A_eB -&gt; T3_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_B </ci>
              <ci> T3_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="TA_binds_B_T4_A_eB" name="T4_A_eB -&gt; T4_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_B </ci>
              <ci> T4_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="TA_binds_B_T5_A_eB" name="T5_A_eB -&gt; T5_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_B </ci>
              <ci> T5_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="TA_binds_B_T6_A_eB" name="T6_A_eB -&gt; T6_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_TA_B </ci>
              <ci> T6_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_loses_B_T0_A_B" name="T0_A_B -&gt; T0_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_B </ci>
              <ci> T0_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_loses_B_T1_A_B" name="T1_A_B -&gt; T1_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_B </ci>
              <ci> T1_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_loses_B_T2_A_B" name="T2_A_B -&gt; T2_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_B </ci>
              <ci> T2_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_loses_B_T3_A_B" name="T3_A_B -&gt; T3_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_B </ci>
              <ci> T3_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_loses_B_T4_A_B" name="T4_A_B -&gt; T4_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_B </ci>
              <ci> T4_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_loses_B_T5_A_B" name="T5_A_B -&gt; T5_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_B </ci>
              <ci> T5_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="TA_loses_B_T6_A_B" name="T6_A_B -&gt; T6_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_TA_B </ci>
              <ci> T6_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_both_T0_A_eB" name="T0_A_eB -&gt; T0 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T0_A </ci>
              <ci> T0_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_both_T1_A_eB" name="T1_A_eB -&gt; T1 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T1_A </ci>
              <ci> T1_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_both_T2_A_eB" name="T2_A_eB -&gt; T2 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T2_A </ci>
              <ci> T2_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_both_T3_A_eB" name="T3_A_eB -&gt; T3 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T3_A </ci>
              <ci> T3_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_both_T4_A_eB" name="T4_A_eB -&gt; T4 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T4_A </ci>
              <ci> T4_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_both_T5_A_eB" name="T5_A_eB -&gt; T5 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T5_A </ci>
              <ci> T5_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T_loses_both_T6_A_eB" name="T6_A_eB -&gt; T6 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_T_loses_A_T6_A </ci>
              <ci> T6_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="RA_meets_B_R1_A_B4" name="R1_A + B4 -&gt; R1_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_eB </ci>
              <ci> R1_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_meets_B_R1_A_eB" name="R1_A_eB -&gt; R1_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_eB </ci>
              <ci> R1_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="RA_meets_B_R2_A_B4" name="R2_A + B4 -&gt; R2_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_eB </ci>
              <ci> R2_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_meets_B_R2_A_eB" name="R2_A_eB -&gt; R2_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_eB </ci>
              <ci> R2_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="RA_meets_B_R3_A_B4" name="R3_A + B4 -&gt; R3_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_eB </ci>
              <ci> R3_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_meets_B_R3_A_eB" name="R3_A_eB -&gt; R3_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_eB </ci>
              <ci> R3_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="RA_meets_B_R4_A_B4" name="R4_A + B4 -&gt; R4_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_eB </ci>
              <ci> R4_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_meets_B_R4_A_eB" name="R4_A_eB -&gt; R4_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_eB </ci>
              <ci> R4_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="RA_meets_B_R5_A_B4" name="R5_A + B4 -&gt; R5_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_eB </ci>
              <ci> R5_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_meets_B_R5_A_eB" name="R5_A_eB -&gt; R5_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_eB </ci>
              <ci> R5_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="RA_meets_B_R6_A_B4" name="R6_A + B4 -&gt; R6_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_eB </ci>
              <ci> R6_A </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_meets_B_R6_A_eB" name="R6_A_eB -&gt; R6_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_eB </ci>
              <ci> R6_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="RA_binds_B_R1_A_eB" name="R1_A_eB -&gt; R1_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_B </ci>
              <ci> R1_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="RA_binds_B_R2_A_eB" name="R2_A_eB -&gt; R2_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_B </ci>
              <ci> R2_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="RA_binds_B_R3_A_eB" name="R3_A_eB -&gt; R3_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_B </ci>
              <ci> R3_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="RA_binds_B_R4_A_eB" name="R4_A_eB -&gt; R4_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_B </ci>
              <ci> R4_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="RA_binds_B_R5_A_eB" name="R5_A_eB -&gt; R5_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_B </ci>
              <ci> R5_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="RA_binds_B_R6_A_eB" name="R6_A_eB -&gt; R6_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_RA_B </ci>
              <ci> R6_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_loses_B_R1_A_B" name="R1_A_B -&gt; R1_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_B </ci>
              <ci> R1_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_loses_B_R2_A_B" name="R2_A_B -&gt; R2_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_B </ci>
              <ci> R2_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_loses_B_R3_A_B" name="R3_A_B -&gt; R3_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_B </ci>
              <ci> R3_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_loses_B_R4_A_B" name="R4_A_B -&gt; R4_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_B </ci>
              <ci> R4_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_loses_B_R5_A_B" name="R5_A_B -&gt; R5_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_B </ci>
              <ci> R5_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="RA_loses_B_R6_A_B" name="R6_A_B -&gt; R6_A + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_A" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_RA_B </ci>
              <ci> R6_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_both_R1_A_eB" name="R1_A_eB -&gt; R1 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R1_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_both_R2_A_eB" name="R2_A_eB -&gt; R2 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R2_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_both_R3_A_eB" name="R3_A_eB -&gt; R3 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R3_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_both_R4_A_eB" name="R4_A_eB -&gt; R4 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R4_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_both_R5_A_eB" name="R5_A_eB -&gt; R5 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R5_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R_loses_both_R6_A_eB" name="R6_A_eB -&gt; R6 + A2 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R_A </ci>
              <ci> R6_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T1" name="T1 -&gt; T0" reversible="false">
        <listOfReactants>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T1_eA" name="T1_eA -&gt; T0_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T1_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T2" name="T2 -&gt; T1" reversible="false">
        <listOfReactants>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T2_eA" name="T2_eA -&gt; T1_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T2_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T3" name="T3 -&gt; T2" reversible="false">
        <listOfReactants>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T3_eA" name="T3_eA -&gt; T2_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T3_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T4" name="T4 -&gt; T3" reversible="false">
        <listOfReactants>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T4_eA" name="T4_eA -&gt; T3_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T4_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T5" name="T5 -&gt; T4" reversible="false">
        <listOfReactants>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T5_eA" name="T5_eA -&gt; T4_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T5_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T6" name="T6 -&gt; T5" reversible="false">
        <listOfReactants>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_T_T6_eA" name="T6_eA -&gt; T5_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_T </ci>
              <ci> T6_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R1" name="R1 -&gt; R0" reversible="false">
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
              <ci> k_dp_R </ci>
              <ci> R1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R1_eA" name="R1_eA -&gt; R0_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R1_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R1_eB" name="R1_eB -&gt; R0_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R1_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R1_B" name="R1_B -&gt; R0_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R1_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R2" name="R2 -&gt; R1" reversible="false">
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
              <ci> k_dp_R </ci>
              <ci> R2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R2_eA" name="R2_eA -&gt; R1_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R2_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R2_eB" name="R2_eB -&gt; R1_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R2_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R2_B" name="R2_B -&gt; R1_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R2_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R3" name="R3 -&gt; R2" reversible="false">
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
              <ci> k_dp_R </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R3_eA" name="R3_eA -&gt; R2_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R3_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R3_eB" name="R3_eB -&gt; R2_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R3_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R3_B" name="R3_B -&gt; R2_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R3_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R4" name="R4 -&gt; R3" reversible="false">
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
              <ci> k_dp_R </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R4_eA" name="R4_eA -&gt; R3_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R4_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R4_eB" name="R4_eB -&gt; R3_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R4_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R4_B" name="R4_B -&gt; R3_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R4_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R5" name="R5 -&gt; R4" reversible="false">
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
              <ci> k_dp_R </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R5_eA" name="R5_eA -&gt; R4_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R5_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R5_eB" name="R5_eB -&gt; R4_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R5_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R5_B" name="R5_B -&gt; R4_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R5_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R6" name="R6 -&gt; R5" reversible="false">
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
              <ci> k_dp_R </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R6_eA" name="R6_eA -&gt; R5_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R6_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R6_eB" name="R6_eB -&gt; R5_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R6_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="dephosphorylate_R_R6_B" name="R6_B -&gt; R5_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_dp_R </ci>
              <ci> R6_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T0_A" name="T0_A -&gt; T1_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T0_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T0_A_eB" name="T0_A_eB -&gt; T1_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T0_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T0_A_B" name="T0_A_B -&gt; T1_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T0_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T1_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T0_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T1_A" name="T1_A -&gt; T2_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T1_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T1_A_eB" name="T1_A_eB -&gt; T2_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T1_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T1_A_B" name="T1_A_B -&gt; T2_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T1_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T2_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T1_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T2_A" name="T2_A -&gt; T3_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T2_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T2_A_eB" name="T2_A_eB -&gt; T3_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T2_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T2_A_B" name="T2_A_B -&gt; T3_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T2_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T3_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T2_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T3_A" name="T3_A -&gt; T4_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T3_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T3_A_eB" name="T3_A_eB -&gt; T4_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T3_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T3_A_B" name="T3_A_B -&gt; T4_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T3_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T4_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T3_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T4_A" name="T4_A -&gt; T5_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T4_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T4_A_eB" name="T4_A_eB -&gt; T5_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T4_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T4_A_B" name="T4_A_B -&gt; T5_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T4_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T5_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T4_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T5_A" name="T5_A -&gt; T6_A" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T5_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T5_A_eB" name="T5_A_eB -&gt; T6_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T5_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_T_T5_A_B" name="T5_A_B -&gt; T6_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T5_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_T </ci>
              <ci> T5_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R1_A" name="R1_A -&gt; R2_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R1_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R1_A_eB" name="R1_A_eB -&gt; R2_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R1_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R1_A_B" name="R1_A_B -&gt; R2_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R1_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R2_A" name="R2_A -&gt; R3_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R2_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R2_A_eB" name="R2_A_eB -&gt; R3_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R2_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R2_A_B" name="R2_A_B -&gt; R3_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R2_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R3_A" name="R3_A -&gt; R4_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R3_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R3_A_eB" name="R3_A_eB -&gt; R4_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R3_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R3_A_B" name="R3_A_B -&gt; R4_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R3_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R4_A" name="R4_A -&gt; R5_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R4_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R4_A_eB" name="R4_A_eB -&gt; R5_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R4_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R4_A_B" name="R4_A_B -&gt; R5_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R4_A_B </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R5_A" name="R5_A -&gt; R6_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R5_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R5_A_eB" name="R5_A_eB -&gt; R6_A_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_A_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R5_A_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="phosphorylate_R_R5_A_B" name="R5_A_B -&gt; R6_A_B" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A_B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_A_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_p_R </ci>
              <ci> R5_A_B </ci>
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
              <ci> k_RT_R0 </ci>
              <ci> R0 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="R0_flips_T0" name="T0 -&gt; R0" reversible="false">
        <listOfReactants>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_TR_T0 </ci>
              <ci> T0 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R0_eB_flips_R0_eB" name="R0_eB -&gt; T0 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="R0_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_RT_R0_eB </ci>
              <ci> R0_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R0_eA_flips_R0_eA" name="R0_eA -&gt; T0 + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R0_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T0" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_RT_R0_eA </ci>
              <ci> R0_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="T6_meets_B_T6_B4" name="T6 + B4 -&gt; T6_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T6_eB </ci>
              <ci> T6 </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T6_meets_B_T6_eB" name="T6_eB -&gt; T6 + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_T6_eB </ci>
              <ci> T6_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T6_eB_flips_T6_eB" name="T6_eB -&gt; R6_B" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_TR_T6_eB </ci>
              <ci> T6_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000177" id="T6_eA_meets_B_T6_eA_B4" name="T6_eA + B4 -&gt; T6_eA_eB" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_eA" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_eA_eB" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_b_T6eA_eB </ci>
              <ci> T6_eA </ci>
              <ci> B4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="T6_eA_meets_B_T6_eA_eB" name="T6_eA_eB -&gt; T6_eA + B4" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_eA_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="T6_eA" stoichiometry="1" constant="true"/>
          <speciesReference species="B4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_T6eA_eB </ci>
              <ci> T6_eA_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="T6_eA_eB_flips_T6_eA_eB" name="T6_eA_eB -&gt; R6_B_eA" reversible="false">
        <listOfReactants>
          <speciesReference species="T6_eA_eB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_B_eA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_TR_T6_eA_eB </ci>
              <ci> T6_eA_eB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000180" id="R6B_loses_A_R6_B_eA" name="R6_B_eA -&gt; R6_B + A2" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_B_eA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_B" stoichiometry="1" constant="true"/>
          <speciesReference species="A2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_d_R6B_eA </ci>
              <ci> R6_B_eA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <groups:listOfGroups>
      <groups:group id="T_meets_A" name="T{i} + A2 &lt;-&gt; T{i}_eA (Eq. 5a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T_meets_A_T0_A2"/>
          <groups:member groups:idRef="T_meets_A_T0_eA"/>
          <groups:member groups:idRef="T_meets_A_T1_A2"/>
          <groups:member groups:idRef="T_meets_A_T1_eA"/>
          <groups:member groups:idRef="T_meets_A_T2_A2"/>
          <groups:member groups:idRef="T_meets_A_T2_eA"/>
          <groups:member groups:idRef="T_meets_A_T3_A2"/>
          <groups:member groups:idRef="T_meets_A_T3_eA"/>
          <groups:member groups:idRef="T_meets_A_T4_A2"/>
          <groups:member groups:idRef="T_meets_A_T4_eA"/>
          <groups:member groups:idRef="T_meets_A_T5_A2"/>
          <groups:member groups:idRef="T_meets_A_T5_eA"/>
          <groups:member groups:idRef="T_meets_A_T6_A2"/>
          <groups:member groups:idRef="T_meets_A_T6_eA"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T_binds_A" name="T{i}_eA -&gt; T{i}_A (Eq. 5a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T_binds_A_T0_eA"/>
          <groups:member groups:idRef="T_binds_A_T1_eA"/>
          <groups:member groups:idRef="T_binds_A_T2_eA"/>
          <groups:member groups:idRef="T_binds_A_T3_eA"/>
          <groups:member groups:idRef="T_binds_A_T4_eA"/>
          <groups:member groups:idRef="T_binds_A_T5_eA"/>
          <groups:member groups:idRef="T_binds_A_T6_eA"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T_loses_A" name="T{i}_A -&gt; T{i} + A2 (Eq. 5b)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T_loses_A_T0_A"/>
          <groups:member groups:idRef="T_loses_A_T1_A"/>
          <groups:member groups:idRef="T_loses_A_T2_A"/>
          <groups:member groups:idRef="T_loses_A_T3_A"/>
          <groups:member groups:idRef="T_loses_A_T4_A"/>
          <groups:member groups:idRef="T_loses_A_T5_A"/>
          <groups:member groups:idRef="T_loses_A_T6_A"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R_meets_A" name="R{i} + A2 &lt;-&gt; R{i}_eA (Eq. 6a 6c)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_meets_A_R0_A2"/>
          <groups:member groups:idRef="R_meets_A_R0_eA"/>
          <groups:member groups:idRef="R_meets_A_R1_A2"/>
          <groups:member groups:idRef="R_meets_A_R1_eA"/>
          <groups:member groups:idRef="R_meets_A_R2_A2"/>
          <groups:member groups:idRef="R_meets_A_R2_eA"/>
          <groups:member groups:idRef="R_meets_A_R3_A2"/>
          <groups:member groups:idRef="R_meets_A_R3_eA"/>
          <groups:member groups:idRef="R_meets_A_R4_A2"/>
          <groups:member groups:idRef="R_meets_A_R4_eA"/>
          <groups:member groups:idRef="R_meets_A_R5_A2"/>
          <groups:member groups:idRef="R_meets_A_R5_eA"/>
          <groups:member groups:idRef="R_meets_A_R6_A2"/>
          <groups:member groups:idRef="R_meets_A_R6_eA"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R_binds_A" name="R{i}_eA -&gt; R{i}_A (Eq. 6a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_binds_A_R1_eA"/>
          <groups:member groups:idRef="R_binds_A_R2_eA"/>
          <groups:member groups:idRef="R_binds_A_R3_eA"/>
          <groups:member groups:idRef="R_binds_A_R4_eA"/>
          <groups:member groups:idRef="R_binds_A_R5_eA"/>
          <groups:member groups:idRef="R_binds_A_R6_eA"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R_loses_A" name="R{i}_A -&gt; R{i} + A2 (Eq. 6b)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_loses_A_R1_A"/>
          <groups:member groups:idRef="R_loses_A_R2_A"/>
          <groups:member groups:idRef="R_loses_A_R3_A"/>
          <groups:member groups:idRef="R_loses_A_R4_A"/>
          <groups:member groups:idRef="R_loses_A_R5_A"/>
          <groups:member groups:idRef="R_loses_A_R6_A"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="B_pairs" name="2 B2 &lt;-&gt; B4 (Eq. 7)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="B_pairs_B2"/>
          <groups:member groups:idRef="B_pairs_B4"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R_meets_B" name="R{i} + B4 &lt;-&gt; R{i}_eB (Eq. 8a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_meets_B_R0_B4"/>
          <groups:member groups:idRef="R_meets_B_R0_eB"/>
          <groups:member groups:idRef="R_meets_B_R1_B4"/>
          <groups:member groups:idRef="R_meets_B_R1_eB"/>
          <groups:member groups:idRef="R_meets_B_R2_B4"/>
          <groups:member groups:idRef="R_meets_B_R2_eB"/>
          <groups:member groups:idRef="R_meets_B_R3_B4"/>
          <groups:member groups:idRef="R_meets_B_R3_eB"/>
          <groups:member groups:idRef="R_meets_B_R4_B4"/>
          <groups:member groups:idRef="R_meets_B_R4_eB"/>
          <groups:member groups:idRef="R_meets_B_R5_B4"/>
          <groups:member groups:idRef="R_meets_B_R5_eB"/>
          <groups:member groups:idRef="R_meets_B_R6_B4"/>
          <groups:member groups:idRef="R_meets_B_R6_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R_binds_B" name="R{i}_eB -&gt; R{i}_B (Eq. 8a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_binds_B_R0_eB"/>
          <groups:member groups:idRef="R_binds_B_R1_eB"/>
          <groups:member groups:idRef="R_binds_B_R2_eB"/>
          <groups:member groups:idRef="R_binds_B_R3_eB"/>
          <groups:member groups:idRef="R_binds_B_R4_eB"/>
          <groups:member groups:idRef="R_binds_B_R5_eB"/>
          <groups:member groups:idRef="R_binds_B_R6_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R_loses_B" name="R{i}_B -&gt; R{i} + B4 (Eq. 8b)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_loses_B_R0_B"/>
          <groups:member groups:idRef="R_loses_B_R1_B"/>
          <groups:member groups:idRef="R_loses_B_R2_B"/>
          <groups:member groups:idRef="R_loses_B_R3_B"/>
          <groups:member groups:idRef="R_loses_B_R4_B"/>
          <groups:member groups:idRef="R_loses_B_R5_B"/>
          <groups:member groups:idRef="R_loses_B_R6_B"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="TA_meets_B" name="T{i}_A + B4 &lt;-&gt; T{i}_A_eB (Eq. 9a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="TA_meets_B_T0_A_B4"/>
          <groups:member groups:idRef="TA_meets_B_T0_A_eB"/>
          <groups:member groups:idRef="TA_meets_B_T1_A_B4"/>
          <groups:member groups:idRef="TA_meets_B_T1_A_eB"/>
          <groups:member groups:idRef="TA_meets_B_T2_A_B4"/>
          <groups:member groups:idRef="TA_meets_B_T2_A_eB"/>
          <groups:member groups:idRef="TA_meets_B_T3_A_B4"/>
          <groups:member groups:idRef="TA_meets_B_T3_A_eB"/>
          <groups:member groups:idRef="TA_meets_B_T4_A_B4"/>
          <groups:member groups:idRef="TA_meets_B_T4_A_eB"/>
          <groups:member groups:idRef="TA_meets_B_T5_A_B4"/>
          <groups:member groups:idRef="TA_meets_B_T5_A_eB"/>
          <groups:member groups:idRef="TA_meets_B_T6_A_B4"/>
          <groups:member groups:idRef="TA_meets_B_T6_A_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="TA_binds_B" name="T{i}_A_eB -&gt; T{i}_A_B (Eq. 9a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="TA_binds_B_T0_A_eB"/>
          <groups:member groups:idRef="TA_binds_B_T1_A_eB"/>
          <groups:member groups:idRef="TA_binds_B_T2_A_eB"/>
          <groups:member groups:idRef="TA_binds_B_T3_A_eB"/>
          <groups:member groups:idRef="TA_binds_B_T4_A_eB"/>
          <groups:member groups:idRef="TA_binds_B_T5_A_eB"/>
          <groups:member groups:idRef="TA_binds_B_T6_A_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="TA_loses_B" name="T{i}_A_B -&gt; T{i}_A + B4 (Eq. 9b)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="TA_loses_B_T0_A_B"/>
          <groups:member groups:idRef="TA_loses_B_T1_A_B"/>
          <groups:member groups:idRef="TA_loses_B_T2_A_B"/>
          <groups:member groups:idRef="TA_loses_B_T3_A_B"/>
          <groups:member groups:idRef="TA_loses_B_T4_A_B"/>
          <groups:member groups:idRef="TA_loses_B_T5_A_B"/>
          <groups:member groups:idRef="TA_loses_B_T6_A_B"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T_loses_both" name="T{i}_A_eB -&gt; T{i} + A2 + B4 (Eq. 9c)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T_loses_both_T0_A_eB"/>
          <groups:member groups:idRef="T_loses_both_T1_A_eB"/>
          <groups:member groups:idRef="T_loses_both_T2_A_eB"/>
          <groups:member groups:idRef="T_loses_both_T3_A_eB"/>
          <groups:member groups:idRef="T_loses_both_T4_A_eB"/>
          <groups:member groups:idRef="T_loses_both_T5_A_eB"/>
          <groups:member groups:idRef="T_loses_both_T6_A_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="RA_meets_B" name="R{i}_A + B4 &lt;-&gt; R{i}_A_eB (Eq. 9d)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="RA_meets_B_R1_A_B4"/>
          <groups:member groups:idRef="RA_meets_B_R1_A_eB"/>
          <groups:member groups:idRef="RA_meets_B_R2_A_B4"/>
          <groups:member groups:idRef="RA_meets_B_R2_A_eB"/>
          <groups:member groups:idRef="RA_meets_B_R3_A_B4"/>
          <groups:member groups:idRef="RA_meets_B_R3_A_eB"/>
          <groups:member groups:idRef="RA_meets_B_R4_A_B4"/>
          <groups:member groups:idRef="RA_meets_B_R4_A_eB"/>
          <groups:member groups:idRef="RA_meets_B_R5_A_B4"/>
          <groups:member groups:idRef="RA_meets_B_R5_A_eB"/>
          <groups:member groups:idRef="RA_meets_B_R6_A_B4"/>
          <groups:member groups:idRef="RA_meets_B_R6_A_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="RA_binds_B" name="R{i}_A_eB -&gt; R{i}_A_B (Eq. 9d)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="RA_binds_B_R1_A_eB"/>
          <groups:member groups:idRef="RA_binds_B_R2_A_eB"/>
          <groups:member groups:idRef="RA_binds_B_R3_A_eB"/>
          <groups:member groups:idRef="RA_binds_B_R4_A_eB"/>
          <groups:member groups:idRef="RA_binds_B_R5_A_eB"/>
          <groups:member groups:idRef="RA_binds_B_R6_A_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="RA_loses_B" name="R{i}_A_B -&gt; R{i}_A + B4 (Eq. 9e)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="RA_loses_B_R1_A_B"/>
          <groups:member groups:idRef="RA_loses_B_R2_A_B"/>
          <groups:member groups:idRef="RA_loses_B_R3_A_B"/>
          <groups:member groups:idRef="RA_loses_B_R4_A_B"/>
          <groups:member groups:idRef="RA_loses_B_R5_A_B"/>
          <groups:member groups:idRef="RA_loses_B_R6_A_B"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R_loses_both" name="R{i}_A_eB -&gt; R{i} + A2 + B4 (Eq. 9f)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_loses_both_R1_A_eB"/>
          <groups:member groups:idRef="R_loses_both_R2_A_eB"/>
          <groups:member groups:idRef="R_loses_both_R3_A_eB"/>
          <groups:member groups:idRef="R_loses_both_R4_A_eB"/>
          <groups:member groups:idRef="R_loses_both_R5_A_eB"/>
          <groups:member groups:idRef="R_loses_both_R6_A_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="dephosphorylate_T" name="T{i}{X} -&gt; T{i-1}{X} (Eq. 10a-b)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="dephosphorylate_T_T1"/>
          <groups:member groups:idRef="dephosphorylate_T_T1_eA"/>
          <groups:member groups:idRef="dephosphorylate_T_T2"/>
          <groups:member groups:idRef="dephosphorylate_T_T2_eA"/>
          <groups:member groups:idRef="dephosphorylate_T_T3"/>
          <groups:member groups:idRef="dephosphorylate_T_T3_eA"/>
          <groups:member groups:idRef="dephosphorylate_T_T4"/>
          <groups:member groups:idRef="dephosphorylate_T_T4_eA"/>
          <groups:member groups:idRef="dephosphorylate_T_T5"/>
          <groups:member groups:idRef="dephosphorylate_T_T5_eA"/>
          <groups:member groups:idRef="dephosphorylate_T_T6"/>
          <groups:member groups:idRef="dephosphorylate_T_T6_eA"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="dephosphorylate_R" name="R{i}{X} -&gt; R{i-1}{X} (Eq. 10c-f)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="dephosphorylate_R_R1"/>
          <groups:member groups:idRef="dephosphorylate_R_R1_eA"/>
          <groups:member groups:idRef="dephosphorylate_R_R1_eB"/>
          <groups:member groups:idRef="dephosphorylate_R_R1_B"/>
          <groups:member groups:idRef="dephosphorylate_R_R2"/>
          <groups:member groups:idRef="dephosphorylate_R_R2_eA"/>
          <groups:member groups:idRef="dephosphorylate_R_R2_eB"/>
          <groups:member groups:idRef="dephosphorylate_R_R2_B"/>
          <groups:member groups:idRef="dephosphorylate_R_R3"/>
          <groups:member groups:idRef="dephosphorylate_R_R3_eA"/>
          <groups:member groups:idRef="dephosphorylate_R_R3_eB"/>
          <groups:member groups:idRef="dephosphorylate_R_R3_B"/>
          <groups:member groups:idRef="dephosphorylate_R_R4"/>
          <groups:member groups:idRef="dephosphorylate_R_R4_eA"/>
          <groups:member groups:idRef="dephosphorylate_R_R4_eB"/>
          <groups:member groups:idRef="dephosphorylate_R_R4_B"/>
          <groups:member groups:idRef="dephosphorylate_R_R5"/>
          <groups:member groups:idRef="dephosphorylate_R_R5_eA"/>
          <groups:member groups:idRef="dephosphorylate_R_R5_eB"/>
          <groups:member groups:idRef="dephosphorylate_R_R5_B"/>
          <groups:member groups:idRef="dephosphorylate_R_R6"/>
          <groups:member groups:idRef="dephosphorylate_R_R6_eA"/>
          <groups:member groups:idRef="dephosphorylate_R_R6_eB"/>
          <groups:member groups:idRef="dephosphorylate_R_R6_B"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="phosphorylate_T" name="T{i}{X} -&gt; T{i+1}{X} (Eq. 11a-c)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="phosphorylate_T_T0_A"/>
          <groups:member groups:idRef="phosphorylate_T_T0_A_eB"/>
          <groups:member groups:idRef="phosphorylate_T_T0_A_B"/>
          <groups:member groups:idRef="phosphorylate_T_T1_A"/>
          <groups:member groups:idRef="phosphorylate_T_T1_A_eB"/>
          <groups:member groups:idRef="phosphorylate_T_T1_A_B"/>
          <groups:member groups:idRef="phosphorylate_T_T2_A"/>
          <groups:member groups:idRef="phosphorylate_T_T2_A_eB"/>
          <groups:member groups:idRef="phosphorylate_T_T2_A_B"/>
          <groups:member groups:idRef="phosphorylate_T_T3_A"/>
          <groups:member groups:idRef="phosphorylate_T_T3_A_eB"/>
          <groups:member groups:idRef="phosphorylate_T_T3_A_B"/>
          <groups:member groups:idRef="phosphorylate_T_T4_A"/>
          <groups:member groups:idRef="phosphorylate_T_T4_A_eB"/>
          <groups:member groups:idRef="phosphorylate_T_T4_A_B"/>
          <groups:member groups:idRef="phosphorylate_T_T5_A"/>
          <groups:member groups:idRef="phosphorylate_T_T5_A_eB"/>
          <groups:member groups:idRef="phosphorylate_T_T5_A_B"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="phosphorylate_R" name="R{i}{X} -&gt; R{i+1}{X} (Eq. 11d-f)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="phosphorylate_R_R1_A"/>
          <groups:member groups:idRef="phosphorylate_R_R1_A_eB"/>
          <groups:member groups:idRef="phosphorylate_R_R1_A_B"/>
          <groups:member groups:idRef="phosphorylate_R_R2_A"/>
          <groups:member groups:idRef="phosphorylate_R_R2_A_eB"/>
          <groups:member groups:idRef="phosphorylate_R_R2_A_B"/>
          <groups:member groups:idRef="phosphorylate_R_R3_A"/>
          <groups:member groups:idRef="phosphorylate_R_R3_A_eB"/>
          <groups:member groups:idRef="phosphorylate_R_R3_A_B"/>
          <groups:member groups:idRef="phosphorylate_R_R4_A"/>
          <groups:member groups:idRef="phosphorylate_R_R4_A_eB"/>
          <groups:member groups:idRef="phosphorylate_R_R4_A_B"/>
          <groups:member groups:idRef="phosphorylate_R_R5_A"/>
          <groups:member groups:idRef="phosphorylate_R_R5_A_eB"/>
          <groups:member groups:idRef="phosphorylate_R_R5_A_B"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R0_flips" name="R0 &lt;-&gt; T0 (Eq. 12a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R0_flips_R0"/>
          <groups:member groups:idRef="R0_flips_T0"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R0_eB_flips" name="R0_eB -&gt; T0 + B4 (Eq. 12b)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R0_eB_flips_R0_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R0_eA_flips" name="R0_eA -&gt; T0 + A2 (Eq. 12c)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R0_eA_flips_R0_eA"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T6_meets_B" name="T{n} + B4 &lt;-&gt; T{n}_eB (Eq. 13a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T6_meets_B_T6_B4"/>
          <groups:member groups:idRef="T6_meets_B_T6_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T6_eB_flips" name="T{n}_eB -&gt; R{n}_B (Eq. 13a)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T6_eB_flips_T6_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T6_eA_meets_B" name="T{n}_eA + B4 &lt;-&gt; T{n}_eA_eB (Eq. 13b)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T6_eA_meets_B_T6_eA_B4"/>
          <groups:member groups:idRef="T6_eA_meets_B_T6_eA_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="T6_eA_eB_flips" name="T{n}_eA_eB -&gt; R{n}_B_eA (Eq. 13b)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="T6_eA_eB_flips_T6_eA_eB"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="R6B_loses_A" name="R{n}_B_eA -&gt; R{n}_B + A2 (Eq. 13b)" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="R6B_loses_A_R6_B_eA"/>
        </groups:listOfMembers>
      </groups:group>
    </groups:listOfGroups>
  </model>
</sbml>
