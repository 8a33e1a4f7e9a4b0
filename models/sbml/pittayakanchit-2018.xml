<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:groups="http://www.sbml.org/sbml/level3/version1/groups/version1" level="3" version="2" groups:required="false">
  <model metaid="meta_pittayakanchit_2018" id="pittayakanchit_2018" name="Pittayakanchit et al. 2018: hexamers climb a ladder with KaiA, and sequester it on the way down" substanceUnits="item" timeUnits="hour" volumeUnits="fl" areaUnits="square_metre" lengthUnits="metre" extentUnits="item">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>Chew&apos;s model, in the free-running form used by Pittayakanchit, Lu, Chew, Rust and Murugan (2018), eLife 7:e37624. We read its equations and constants from public code, and not from the paper: Fig1/kaiABC.py in the GitHub repository WeerapatP/elife_tradeoff_clocks at 35a8ace. That code divides every rate by 4.055, and so do the constants here.</p>
        <p>KaiB has no concentration, so there is no N_B. The default is that code&apos;s own mixture, 2 uM of each, and all KaiC starts at the foot of the ladder. A2 is all the KaiA; what is free of it is a formula.</p>
        <p>Built by kai-sbml from the rule file &apos;pittayakanchit-2018&apos;. Time is in hours. Deterministic form: species are concentrations in molecules per fl. Use it for ODEs, and in COPASI.</p>
      </body>
    </notes>
    <annotation>
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
        <rdf:Description rdf:about="#meta_pittayakanchit_2018">
          <bqmodel:isDescribedBy>
            <rdf:Bag>
              <rdf:li rdf:resource="https://identifiers.org/doi:10.7554/eLife.37624"/>
            </rdf:Bag>
          </bqmodel:isDescribedBy>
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
      <species metaid="meta_A2" sboTerm="SBO:0000245" id="A2" name="KaiA dimers, free or not" compartment="V" initialAmount="34326.202332" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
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
      <species metaid="meta_R0" sboTerm="SBO:0000245" id="R0" name="R0" compartment="V" initialAmount="34326.202332" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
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
      <species metaid="meta_R7" sboTerm="SBO:0000245" id="R7" name="R7" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R7">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R8" sboTerm="SBO:0000245" id="R8" name="R8" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R8">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R9" sboTerm="SBO:0000245" id="R9" name="R9" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R9">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R10" sboTerm="SBO:0000245" id="R10" name="R10" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R10">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R11" sboTerm="SBO:0000245" id="R11" name="R11" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R11">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R12" sboTerm="SBO:0000245" id="R12" name="R12" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R12">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R13" sboTerm="SBO:0000245" id="R13" name="R13" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R13">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R14" sboTerm="SBO:0000245" id="R14" name="R14" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R14">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R15" sboTerm="SBO:0000245" id="R15" name="R15" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R15">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R16" sboTerm="SBO:0000245" id="R16" name="R16" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R16">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R17" sboTerm="SBO:0000245" id="R17" name="R17" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R17">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R0_A" sboTerm="SBO:0000245" id="R0_A" name="R0_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R0_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R1_A" sboTerm="SBO:0000245" id="R1_A" name="R1_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R1_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R2_A" sboTerm="SBO:0000245" id="R2_A" name="R2_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R2_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R3_A" sboTerm="SBO:0000245" id="R3_A" name="R3_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R3_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R4_A" sboTerm="SBO:0000245" id="R4_A" name="R4_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R4_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R5_A" sboTerm="SBO:0000245" id="R5_A" name="R5_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R5_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R6_A" sboTerm="SBO:0000245" id="R6_A" name="R6_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R6_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R7_A" sboTerm="SBO:0000245" id="R7_A" name="R7_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R7_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R8_A" sboTerm="SBO:0000245" id="R8_A" name="R8_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R8_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R9_A" sboTerm="SBO:0000245" id="R9_A" name="R9_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R9_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R10_A" sboTerm="SBO:0000245" id="R10_A" name="R10_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R10_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R11_A" sboTerm="SBO:0000245" id="R11_A" name="R11_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R11_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R12_A" sboTerm="SBO:0000245" id="R12_A" name="R12_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R12_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R13_A" sboTerm="SBO:0000245" id="R13_A" name="R13_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R13_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R14_A" sboTerm="SBO:0000245" id="R14_A" name="R14_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R14_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R15_A" sboTerm="SBO:0000245" id="R15_A" name="R15_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R15_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R16_A" sboTerm="SBO:0000245" id="R16_A" name="R16_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R16_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_R17_A" sboTerm="SBO:0000245" id="R17_A" name="R17_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_R17_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F1" sboTerm="SBO:0000245" id="F1" name="F1" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F1">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F2" sboTerm="SBO:0000245" id="F2" name="F2" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F2">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F3" sboTerm="SBO:0000245" id="F3" name="F3" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F3">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F4" sboTerm="SBO:0000245" id="F4" name="F4" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F4">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F5" sboTerm="SBO:0000245" id="F5" name="F5" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F5">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F6" sboTerm="SBO:0000245" id="F6" name="F6" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F6">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F7" sboTerm="SBO:0000245" id="F7" name="F7" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F7">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F8" sboTerm="SBO:0000245" id="F8" name="F8" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F8">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F9" sboTerm="SBO:0000245" id="F9" name="F9" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F9">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F10" sboTerm="SBO:0000245" id="F10" name="F10" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F10">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F11" sboTerm="SBO:0000245" id="F11" name="F11" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F11">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F12" sboTerm="SBO:0000245" id="F12" name="F12" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F12">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F13" sboTerm="SBO:0000245" id="F13" name="F13" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F13">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F14" sboTerm="SBO:0000245" id="F14" name="F14" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F14">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F15" sboTerm="SBO:0000245" id="F15" name="F15" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F15">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F16" sboTerm="SBO:0000245" id="F16" name="F16" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F16">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F17" sboTerm="SBO:0000245" id="F17" name="F17" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F17">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F18" sboTerm="SBO:0000245" id="F18" name="F18" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F18">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F1_A" sboTerm="SBO:0000245" id="F1_A" name="F1_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F1_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F2_A" sboTerm="SBO:0000245" id="F2_A" name="F2_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F2_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F3_A" sboTerm="SBO:0000245" id="F3_A" name="F3_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F3_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F4_A" sboTerm="SBO:0000245" id="F4_A" name="F4_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F4_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F5_A" sboTerm="SBO:0000245" id="F5_A" name="F5_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F5_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F6_A" sboTerm="SBO:0000245" id="F6_A" name="F6_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F6_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F7_A" sboTerm="SBO:0000245" id="F7_A" name="F7_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F7_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F8_A" sboTerm="SBO:0000245" id="F8_A" name="F8_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F8_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F9_A" sboTerm="SBO:0000245" id="F9_A" name="F9_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F9_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F10_A" sboTerm="SBO:0000245" id="F10_A" name="F10_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F10_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F11_A" sboTerm="SBO:0000245" id="F11_A" name="F11_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F11_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F12_A" sboTerm="SBO:0000245" id="F12_A" name="F12_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F12_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F13_A" sboTerm="SBO:0000245" id="F13_A" name="F13_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F13_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F14_A" sboTerm="SBO:0000245" id="F14_A" name="F14_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F14_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F15_A" sboTerm="SBO:0000245" id="F15_A" name="F15_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F15_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F16_A" sboTerm="SBO:0000245" id="F16_A" name="F16_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F16_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F17_A" sboTerm="SBO:0000245" id="F17_A" name="F17_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F17_A">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot:Q79PF4"/>
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_F18_A" sboTerm="SBO:0000245" id="F18_A" name="F18_A" compartment="V" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:vCard="http://www.w3.org/2001/vcard-rdf/3.0#" xmlns:vCard4="http://www.w3.org/2006/vcard/ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_F18_A">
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
      <parameter sboTerm="SBO:0000361" id="N_A" name="N_A" value="34326.202332" units="item" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2 uM; the code&apos;s own mixture, KaiA dimers</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000361" id="N_C" name="N_C" value="34326.202332" units="item" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>2 uM; the code&apos;s own mixture, KaiC hexamers</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_up" name="k_up" value="1.7755857" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.7755857 /h; the code&apos;s 7.2 / 4.055</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_slip" name="k_slip" value="1.7755857" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.7755857 /h; the code&apos;s 7.2 / 4.055</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_down" name="k_down" value="1.7755857" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>1.7755857 /h; the code&apos;s 7.2 / 4.055</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_on" name="k_on" value="0.000409504078081363" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.24660912 /uM/h; the code&apos;s 1 / 4.055</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_off" name="k_off" value="0.024660912" units="per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>0.024660912 /h; the code&apos;s 0.1 / 4.055</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000009" id="k_seize" name="k_seize" value="0.204752039040682" units="fl_per_molecule_per_h" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>123.30456 /uM/h; the code&apos;s 500 / 4.055</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="held" name="held" value="6" units="dimensionless" constant="true">
        <notes>
          <body xmlns="http://www.w3.org/1999/xhtml">
            <p>6; the code&apos;s; KaiA dimers per falling hexamer that holds any</p>
          </body>
        </notes>
      </parameter>
      <parameter sboTerm="SBO:0000002" id="p" name="mean level as a share of the top one" units="dimensionless" constant="false"/>
      <parameter sboTerm="SBO:0000361" id="free_A" name="free KaiA dimers" units="item" constant="false"/>
      <parameter sboTerm="SBO:0000361" id="sum_1" name="a total that several laws share" units="item" constant="false"/>
      <parameter sboTerm="SBO:0000361" id="sum_2" name="a total that several laws share" units="item" constant="false"/>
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
      <initialAssignment symbol="R0">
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
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 7 </cn>
                  <ci> R7 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 8 </cn>
                  <ci> R8 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 9 </cn>
                  <ci> R9 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 10 </cn>
                  <ci> R10 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 11 </cn>
                  <ci> R11 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 12 </cn>
                  <ci> R12 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 13 </cn>
                  <ci> R13 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 14 </cn>
                  <ci> R14 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 15 </cn>
                  <ci> R15 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 16 </cn>
                  <ci> R16 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 17 </cn>
                  <ci> R17 </ci>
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
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 7 </cn>
                  <ci> R7_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 8 </cn>
                  <ci> R8_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 9 </cn>
                  <ci> R9_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 10 </cn>
                  <ci> R10_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 11 </cn>
                  <ci> R11_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 12 </cn>
                  <ci> R12_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 13 </cn>
                  <ci> R13_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 14 </cn>
                  <ci> R14_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 15 </cn>
                  <ci> R15_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 16 </cn>
                  <ci> R16_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 17 </cn>
                  <ci> R17_A </ci>
                </apply>
                <ci> F1 </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> F2 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> F3 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> F4 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> F5 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> F6 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 7 </cn>
                  <ci> F7 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 8 </cn>
                  <ci> F8 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 9 </cn>
                  <ci> F9 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 10 </cn>
                  <ci> F10 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 11 </cn>
                  <ci> F11 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 12 </cn>
                  <ci> F12 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 13 </cn>
                  <ci> F13 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 14 </cn>
                  <ci> F14 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 15 </cn>
                  <ci> F15 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 16 </cn>
                  <ci> F16 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 17 </cn>
                  <ci> F17 </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 18 </cn>
                  <ci> F18 </ci>
                </apply>
                <ci> F1_A </ci>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 2 </cn>
                  <ci> F2_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 3 </cn>
                  <ci> F3_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 4 </cn>
                  <ci> F4_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 5 </cn>
                  <ci> F5_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 6 </cn>
                  <ci> F6_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 7 </cn>
                  <ci> F7_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 8 </cn>
                  <ci> F8_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 9 </cn>
                  <ci> F9_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 10 </cn>
                  <ci> F10_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 11 </cn>
                  <ci> F11_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 12 </cn>
                  <ci> F12_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 13 </cn>
                  <ci> F13_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 14 </cn>
                  <ci> F14_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 15 </cn>
                  <ci> F15_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 16 </cn>
                  <ci> F16_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 17 </cn>
                  <ci> F17_A </ci>
                </apply>
                <apply>
                  <times/>
                  <cn sbml:units="dimensionless" type="integer"> 18 </cn>
                  <ci> F18_A </ci>
                </apply>
              </apply>
            </apply>
            <apply>
              <times/>
              <cn sbml:units="dimensionless" type="integer"> 18 </cn>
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
                <ci> R7 </ci>
                <ci> R8 </ci>
                <ci> R9 </ci>
                <ci> R10 </ci>
                <ci> R11 </ci>
                <ci> R12 </ci>
                <ci> R13 </ci>
                <ci> R14 </ci>
                <ci> R15 </ci>
                <ci> R16 </ci>
                <ci> R17 </ci>
                <ci> R0_A </ci>
                <ci> R1_A </ci>
                <ci> R2_A </ci>
                <ci> R3_A </ci>
                <ci> R4_A </ci>
                <ci> R5_A </ci>
                <ci> R6_A </ci>
                <ci> R7_A </ci>
                <ci> R8_A </ci>
                <ci> R9_A </ci>
                <ci> R10_A </ci>
                <ci> R11_A </ci>
                <ci> R12_A </ci>
                <ci> R13_A </ci>
                <ci> R14_A </ci>
                <ci> R15_A </ci>
                <ci> R16_A </ci>
                <ci> R17_A </ci>
                <ci> F1 </ci>
                <ci> F2 </ci>
                <ci> F3 </ci>
                <ci> F4 </ci>
                <ci> F5 </ci>
                <ci> F6 </ci>
                <ci> F7 </ci>
                <ci> F8 </ci>
                <ci> F9 </ci>
                <ci> F10 </ci>
                <ci> F11 </ci>
                <ci> F12 </ci>
                <ci> F13 </ci>
                <ci> F14 </ci>
                <ci> F15 </ci>
                <ci> F16 </ci>
                <ci> F17 </ci>
                <ci> F18 </ci>
                <ci> F1_A </ci>
                <ci> F2_A </ci>
                <ci> F3_A </ci>
                <ci> F4_A </ci>
                <ci> F5_A </ci>
                <ci> F6_A </ci>
                <ci> F7_A </ci>
                <ci> F8_A </ci>
                <ci> F9_A </ci>
                <ci> F10_A </ci>
                <ci> F11_A </ci>
                <ci> F12_A </ci>
                <ci> F13_A </ci>
                <ci> F14_A </ci>
                <ci> F15_A </ci>
                <ci> F16_A </ci>
                <ci> F17_A </ci>
                <ci> F18_A </ci>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="free_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <piecewise>
            <piece>
              <cn sbml:units="item" type="integer"> 0 </cn>
              <apply>
                <gt/>
                <cn sbml:units="item" type="integer"> 0 </cn>
                <apply>
                  <minus/>
                  <apply>
                    <minus/>
                    <apply>
                      <times/>
                      <ci> V </ci>
                      <ci> A2 </ci>
                    </apply>
                    <apply>
                      <times/>
                      <ci> V </ci>
                      <apply>
                        <plus/>
                        <ci> R0_A </ci>
                        <ci> R1_A </ci>
                        <ci> R2_A </ci>
                        <ci> R3_A </ci>
                        <ci> R4_A </ci>
                        <ci> R5_A </ci>
                        <ci> R6_A </ci>
                        <ci> R7_A </ci>
                        <ci> R8_A </ci>
                        <ci> R9_A </ci>
                        <ci> R10_A </ci>
                        <ci> R11_A </ci>
                        <ci> R12_A </ci>
                        <ci> R13_A </ci>
                        <ci> R14_A </ci>
                        <ci> R15_A </ci>
                        <ci> R16_A </ci>
                        <ci> R17_A </ci>
                      </apply>
                    </apply>
                  </apply>
                  <apply>
                    <times/>
                    <ci> held </ci>
                    <ci> V </ci>
                    <apply>
                      <plus/>
                      <ci> F1_A </ci>
                      <ci> F2_A </ci>
                      <ci> F3_A </ci>
                      <ci> F4_A </ci>
                      <ci> F5_A </ci>
                      <ci> F6_A </ci>
                      <ci> F7_A </ci>
                      <ci> F8_A </ci>
                      <ci> F9_A </ci>
                      <ci> F10_A </ci>
                      <ci> F11_A </ci>
                      <ci> F12_A </ci>
                      <ci> F13_A </ci>
                      <ci> F14_A </ci>
                      <ci> F15_A </ci>
                      <ci> F16_A </ci>
                      <ci> F17_A </ci>
                      <ci> F18_A </ci>
                    </apply>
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
                    <ci> V </ci>
                    <ci> A2 </ci>
                  </apply>
                  <apply>
                    <times/>
                    <ci> V </ci>
                    <apply>
                      <plus/>
                      <ci> R0_A </ci>
                      <ci> R1_A </ci>
                      <ci> R2_A </ci>
                      <ci> R3_A </ci>
                      <ci> R4_A </ci>
                      <ci> R5_A </ci>
                      <ci> R6_A </ci>
                      <ci> R7_A </ci>
                      <ci> R8_A </ci>
                      <ci> R9_A </ci>
                      <ci> R10_A </ci>
                      <ci> R11_A </ci>
                      <ci> R12_A </ci>
                      <ci> R13_A </ci>
                      <ci> R14_A </ci>
                      <ci> R15_A </ci>
                      <ci> R16_A </ci>
                      <ci> R17_A </ci>
                    </apply>
                  </apply>
                </apply>
                <apply>
                  <times/>
                  <ci> held </ci>
                  <ci> V </ci>
                  <apply>
                    <plus/>
                    <ci> F1_A </ci>
                    <ci> F2_A </ci>
                    <ci> F3_A </ci>
                    <ci> F4_A </ci>
                    <ci> F5_A </ci>
                    <ci> F6_A </ci>
                    <ci> F7_A </ci>
                    <ci> F8_A </ci>
                    <ci> F9_A </ci>
                    <ci> F10_A </ci>
                    <ci> F11_A </ci>
                    <ci> F12_A </ci>
                    <ci> F13_A </ci>
                    <ci> F14_A </ci>
                    <ci> F15_A </ci>
                    <ci> F16_A </ci>
                    <ci> F17_A </ci>
                    <ci> F18_A </ci>
                  </apply>
                </apply>
              </apply>
            </otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <assignmentRule variable="sum_1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <ci> V </ci>
            <apply>
              <plus/>
              <ci> R0_A </ci>
              <ci> R1_A </ci>
              <ci> R2_A </ci>
              <ci> R3_A </ci>
              <ci> R4_A </ci>
              <ci> R5_A </ci>
              <ci> R6_A </ci>
              <ci> R7_A </ci>
              <ci> R8_A </ci>
              <ci> R9_A </ci>
              <ci> R10_A </ci>
              <ci> R11_A </ci>
              <ci> R12_A </ci>
              <ci> R13_A </ci>
              <ci> R14_A </ci>
              <ci> R15_A </ci>
              <ci> R16_A </ci>
              <ci> R17_A </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="sum_2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <ci> V </ci>
            <apply>
              <plus/>
              <ci> F1_A </ci>
              <ci> F2_A </ci>
              <ci> F3_A </ci>
              <ci> F4_A </ci>
              <ci> F5_A </ci>
              <ci> F6_A </ci>
              <ci> F7_A </ci>
              <ci> F8_A </ci>
              <ci> F9_A </ci>
              <ci> F10_A </ci>
              <ci> F11_A </ci>
              <ci> F12_A </ci>
              <ci> F13_A </ci>
              <ci> F14_A </ci>
              <ci> F15_A </ci>
              <ci> F16_A </ci>
              <ci> F17_A </ci>
              <ci> F18_A </ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction sboTerm="SBO:0000176" id="slips_R1" name="R1 -&gt; R0" reversible="false">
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
              <ci> k_slip </ci>
              <ci> R1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R2" name="R2 -&gt; R1" reversible="false">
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
              <ci> k_slip </ci>
              <ci> R2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R3" name="R3 -&gt; R2" reversible="false">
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
              <ci> k_slip </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R4" name="R4 -&gt; R3" reversible="false">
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
              <ci> k_slip </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R5" name="R5 -&gt; R4" reversible="false">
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
              <ci> k_slip </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R6" name="R6 -&gt; R5" reversible="false">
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
              <ci> k_slip </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R7" name="R7 -&gt; R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R7" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R7 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R8" name="R8 -&gt; R7" reversible="false">
        <listOfReactants>
          <speciesReference species="R8" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R7" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R8 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R9" name="R9 -&gt; R8" reversible="false">
        <listOfReactants>
          <speciesReference species="R9" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R8" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R9 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R10" name="R10 -&gt; R9" reversible="false">
        <listOfReactants>
          <speciesReference species="R10" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R9" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R10 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R11" name="R11 -&gt; R10" reversible="false">
        <listOfReactants>
          <speciesReference species="R11" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R10" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R11 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R12" name="R12 -&gt; R11" reversible="false">
        <listOfReactants>
          <speciesReference species="R12" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R11" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R12 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R13" name="R13 -&gt; R12" reversible="false">
        <listOfReactants>
          <speciesReference species="R13" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R12" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R13 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R14" name="R14 -&gt; R13" reversible="false">
        <listOfReactants>
          <speciesReference species="R14" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R13" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R14 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R15" name="R15 -&gt; R14" reversible="false">
        <listOfReactants>
          <speciesReference species="R15" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R14" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R15 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R16" name="R16 -&gt; R15" reversible="false">
        <listOfReactants>
          <speciesReference species="R16" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R15" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R16 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="slips_R17" name="R17 -&gt; R16" reversible="false">
        <listOfReactants>
          <speciesReference species="R17" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R16" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> R17 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R0" name="R0 -&gt; R0_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R0 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R1" name="R1 -&gt; R1_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R2" name="R2 -&gt; R2_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R3" name="R3 -&gt; R3_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R4" name="R4 -&gt; R4_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R5" name="R5 -&gt; R5_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R6" name="R6 -&gt; R6_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R7" name="R7 -&gt; R7_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R7" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R7_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R7 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R8" name="R8 -&gt; R8_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R8" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R8_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R8 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R9" name="R9 -&gt; R9_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R9" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R9_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R9 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R10" name="R10 -&gt; R10_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R10" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R10_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R10 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R11" name="R11 -&gt; R11_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R11" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R11_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R11 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R12" name="R12 -&gt; R12_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R12" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R12_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R12 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R13" name="R13 -&gt; R13_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R13" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R13_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R13 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R14" name="R14 -&gt; R14_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R14" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R14_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R14 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R15" name="R15 -&gt; R15_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R15" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R15_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R15 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R16" name="R16 -&gt; R16_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R16" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R16_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R16 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="takes_A_R17" name="R17 -&gt; R17_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R17" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R17_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_on </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> R17 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R0_A" name="R0_A -&gt; R0" reversible="false">
        <listOfReactants>
          <speciesReference species="R0_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R0_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R1_A" name="R1_A -&gt; R1" reversible="false">
        <listOfReactants>
          <speciesReference species="R1_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R1_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R2_A" name="R2_A -&gt; R2" reversible="false">
        <listOfReactants>
          <speciesReference species="R2_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R2_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R3_A" name="R3_A -&gt; R3" reversible="false">
        <listOfReactants>
          <speciesReference species="R3_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R3_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R4_A" name="R4_A -&gt; R4" reversible="false">
        <listOfReactants>
          <speciesReference species="R4_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R4_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R5_A" name="R5_A -&gt; R5" reversible="false">
        <listOfReactants>
          <speciesReference species="R5_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R5_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R6_A" name="R6_A -&gt; R6" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R6_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R7_A" name="R7_A -&gt; R7" reversible="false">
        <listOfReactants>
          <speciesReference species="R7_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R7" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R7_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R8_A" name="R8_A -&gt; R8" reversible="false">
        <listOfReactants>
          <speciesReference species="R8_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R8" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R8_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R9_A" name="R9_A -&gt; R9" reversible="false">
        <listOfReactants>
          <speciesReference species="R9_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R9" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R9_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R10_A" name="R10_A -&gt; R10" reversible="false">
        <listOfReactants>
          <speciesReference species="R10_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R10" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R10_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R11_A" name="R11_A -&gt; R11" reversible="false">
        <listOfReactants>
          <speciesReference species="R11_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R11" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R11_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R12_A" name="R12_A -&gt; R12" reversible="false">
        <listOfReactants>
          <speciesReference species="R12_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R12" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R12_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R13_A" name="R13_A -&gt; R13" reversible="false">
        <listOfReactants>
          <speciesReference species="R13_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R13" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R13_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R14_A" name="R14_A -&gt; R14" reversible="false">
        <listOfReactants>
          <speciesReference species="R14_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R14" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R14_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R15_A" name="R15_A -&gt; R15" reversible="false">
        <listOfReactants>
          <speciesReference species="R15_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R15" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R15_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R16_A" name="R16_A -&gt; R16" reversible="false">
        <listOfReactants>
          <speciesReference species="R16_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R16" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R16_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="lets_go_R17_A" name="R17_A -&gt; R17" reversible="false">
        <listOfReactants>
          <speciesReference species="R17_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R17" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_off </ci>
              <ci> R17_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R0_A" name="R0_A -&gt; R1_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R0_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R1_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R0_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R1_A" name="R1_A -&gt; R2_A" reversible="false">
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
              <ci> k_up </ci>
              <ci> R1_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R2_A" name="R2_A -&gt; R3_A" reversible="false">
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
              <ci> k_up </ci>
              <ci> R2_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R3_A" name="R3_A -&gt; R4_A" reversible="false">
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
              <ci> k_up </ci>
              <ci> R3_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R4_A" name="R4_A -&gt; R5_A" reversible="false">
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
              <ci> k_up </ci>
              <ci> R4_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R5_A" name="R5_A -&gt; R6_A" reversible="false">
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
              <ci> k_up </ci>
              <ci> R5_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R6_A" name="R6_A -&gt; R7_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R6_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R7_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R6_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R7_A" name="R7_A -&gt; R8_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R7_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R8_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R7_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R8_A" name="R8_A -&gt; R9_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R8_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R9_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R8_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R9_A" name="R9_A -&gt; R10_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R9_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R10_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R9_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R10_A" name="R10_A -&gt; R11_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R10_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R11_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R10_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R11_A" name="R11_A -&gt; R12_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R11_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R12_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R11_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R12_A" name="R12_A -&gt; R13_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R12_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R13_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R12_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R13_A" name="R13_A -&gt; R14_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R13_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R14_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R13_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R14_A" name="R14_A -&gt; R15_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R14_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R15_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R14_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R15_A" name="R15_A -&gt; R16_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R15_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R16_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R15_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="climbs_R16_A" name="R16_A -&gt; R17_A" reversible="false">
        <listOfReactants>
          <speciesReference species="R16_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R17_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R16_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="turns_R17_A" name="R17_A -&gt; F18" reversible="false">
        <listOfReactants>
          <speciesReference species="R17_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F18" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_up </ci>
              <ci> R17_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="goes_back_F18" name="F18 -&gt; R17" reversible="false">
        <listOfReactants>
          <speciesReference species="F18" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R17" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_slip </ci>
              <ci> F18 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F1" name="F1 -&gt; F1_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F1_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F2" name="F2 -&gt; F2_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F2_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F3" name="F3 -&gt; F3_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F3_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F4" name="F4 -&gt; F4_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F4_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F5" name="F5 -&gt; F5_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F5_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F6" name="F6 -&gt; F6_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F6_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F7" name="F7 -&gt; F7_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F7" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F7_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F7 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F8" name="F8 -&gt; F8_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F8" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F8_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F8 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F9" name="F9 -&gt; F9_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F9" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F9_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F9 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F10" name="F10 -&gt; F10_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F10" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F10_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F10 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F11" name="F11 -&gt; F11_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F11" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F11_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F11 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F12" name="F12 -&gt; F12_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F12" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F12_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F12 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F13" name="F13 -&gt; F13_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F13" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F13_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F13 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F14" name="F14 -&gt; F14_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F14" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F14_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F14 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F15" name="F15 -&gt; F15_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F15" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F15_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F15 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F16" name="F16 -&gt; F16_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F16" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F16_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F16 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F17" name="F17 -&gt; F17_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F17" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F17_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F17 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000181" id="seizes_A_F18" name="F18 -&gt; F18_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F18" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F18_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="A2"/>
        </listOfModifiers>
        <kineticLaw sboTerm="SBO:0000001">
          <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
            <apply>
              <times/>
              <apply>
                <divide/>
                <apply>
                  <times/>
                  <ci> k_seize </ci>
                  <piecewise>
                    <piece>
                      <cn sbml:units="item" type="integer"> 0 </cn>
                      <apply>
                        <gt/>
                        <cn sbml:units="item" type="integer"> 0 </cn>
                        <apply>
                          <minus/>
                          <apply>
                            <minus/>
                            <apply>
                              <times/>
                              <ci> V </ci>
                              <ci> A2 </ci>
                            </apply>
                            <ci> sum_1 </ci>
                          </apply>
                          <apply>
                            <times/>
                            <ci> held </ci>
                            <ci> sum_2 </ci>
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
                            <ci> V </ci>
                            <ci> A2 </ci>
                          </apply>
                          <ci> sum_1 </ci>
                        </apply>
                        <apply>
                          <times/>
                          <ci> held </ci>
                          <ci> sum_2 </ci>
                        </apply>
                      </apply>
                    </otherwise>
                  </piecewise>
                </apply>
                <ci> V </ci>
              </apply>
              <ci> V </ci>
              <ci> F18 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F2" name="F2 -&gt; F1" reversible="false">
        <listOfReactants>
          <speciesReference species="F2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F2 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F2_A" name="F2_A -&gt; F1_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F2_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F1_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F2_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F3" name="F3 -&gt; F2" reversible="false">
        <listOfReactants>
          <speciesReference species="F3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F3 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F3_A" name="F3_A -&gt; F2_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F3_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F2_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F3_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F4" name="F4 -&gt; F3" reversible="false">
        <listOfReactants>
          <speciesReference species="F4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F4 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F4_A" name="F4_A -&gt; F3_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F4_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F3_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F4_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F5" name="F5 -&gt; F4" reversible="false">
        <listOfReactants>
          <speciesReference species="F5" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F5 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F5_A" name="F5_A -&gt; F4_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F5_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F4_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F5_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F6" name="F6 -&gt; F5" reversible="false">
        <listOfReactants>
          <speciesReference species="F6" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F5" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F6 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F6_A" name="F6_A -&gt; F5_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F6_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F5_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F6_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F7" name="F7 -&gt; F6" reversible="false">
        <listOfReactants>
          <speciesReference species="F7" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F6" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F7 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F7_A" name="F7_A -&gt; F6_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F7_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F6_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F7_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F8" name="F8 -&gt; F7" reversible="false">
        <listOfReactants>
          <speciesReference species="F8" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F7" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F8 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F8_A" name="F8_A -&gt; F7_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F8_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F7_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F8_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F9" name="F9 -&gt; F8" reversible="false">
        <listOfReactants>
          <speciesReference species="F9" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F8" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F9 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F9_A" name="F9_A -&gt; F8_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F9_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F8_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F9_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F10" name="F10 -&gt; F9" reversible="false">
        <listOfReactants>
          <speciesReference species="F10" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F9" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F10 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F10_A" name="F10_A -&gt; F9_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F10_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F9_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F10_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F11" name="F11 -&gt; F10" reversible="false">
        <listOfReactants>
          <speciesReference species="F11" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F10" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F11 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F11_A" name="F11_A -&gt; F10_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F11_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F10_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F11_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F12" name="F12 -&gt; F11" reversible="false">
        <listOfReactants>
          <speciesReference species="F12" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F11" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F12 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F12_A" name="F12_A -&gt; F11_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F12_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F11_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F12_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F13" name="F13 -&gt; F12" reversible="false">
        <listOfReactants>
          <speciesReference species="F13" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F12" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F13 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F13_A" name="F13_A -&gt; F12_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F13_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F12_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F13_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F14" name="F14 -&gt; F13" reversible="false">
        <listOfReactants>
          <speciesReference species="F14" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F13" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F14 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F14_A" name="F14_A -&gt; F13_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F14_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F13_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F14_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F15" name="F15 -&gt; F14" reversible="false">
        <listOfReactants>
          <speciesReference species="F15" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F14" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F15 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F15_A" name="F15_A -&gt; F14_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F15_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F14_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F15_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F16" name="F16 -&gt; F15" reversible="false">
        <listOfReactants>
          <speciesReference species="F16" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F15" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F16 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F16_A" name="F16_A -&gt; F15_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F16_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F15_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F16_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F17" name="F17 -&gt; F16" reversible="false">
        <listOfReactants>
          <speciesReference species="F17" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F16" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F17 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F17_A" name="F17_A -&gt; F16_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F17_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F16_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F17_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F18" name="F18 -&gt; F17" reversible="false">
        <listOfReactants>
          <speciesReference species="F18" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F17" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F18 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="falls_F18_A" name="F18_A -&gt; F17_A" reversible="false">
        <listOfReactants>
          <speciesReference species="F18_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="F17_A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F18_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="lands_F1" name="F1 -&gt; R0" reversible="false">
        <listOfReactants>
          <speciesReference species="F1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F1 </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction sboTerm="SBO:0000176" id="lands_F1_A" name="F1_A -&gt; R0" reversible="false">
        <listOfReactants>
          <speciesReference species="F1_A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="R0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw sboTerm="SBO:0000041">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> V </ci>
              <ci> k_down </ci>
              <ci> F1_A </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <groups:listOfGroups>
      <groups:group id="slips" name="R{i} -&gt; R{i-1}" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="slips_R1"/>
          <groups:member groups:idRef="slips_R2"/>
          <groups:member groups:idRef="slips_R3"/>
          <groups:member groups:idRef="slips_R4"/>
          <groups:member groups:idRef="slips_R5"/>
          <groups:member groups:idRef="slips_R6"/>
          <groups:member groups:idRef="slips_R7"/>
          <groups:member groups:idRef="slips_R8"/>
          <groups:member groups:idRef="slips_R9"/>
          <groups:member groups:idRef="slips_R10"/>
          <groups:member groups:idRef="slips_R11"/>
          <groups:member groups:idRef="slips_R12"/>
          <groups:member groups:idRef="slips_R13"/>
          <groups:member groups:idRef="slips_R14"/>
          <groups:member groups:idRef="slips_R15"/>
          <groups:member groups:idRef="slips_R16"/>
          <groups:member groups:idRef="slips_R17"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="takes_A" name="R{i} -&gt; R{i}_A" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="takes_A_R0"/>
          <groups:member groups:idRef="takes_A_R1"/>
          <groups:member groups:idRef="takes_A_R2"/>
          <groups:member groups:idRef="takes_A_R3"/>
          <groups:member groups:idRef="takes_A_R4"/>
          <groups:member groups:idRef="takes_A_R5"/>
          <groups:member groups:idRef="takes_A_R6"/>
          <groups:member groups:idRef="takes_A_R7"/>
          <groups:member groups:idRef="takes_A_R8"/>
          <groups:member groups:idRef="takes_A_R9"/>
          <groups:member groups:idRef="takes_A_R10"/>
          <groups:member groups:idRef="takes_A_R11"/>
          <groups:member groups:idRef="takes_A_R12"/>
          <groups:member groups:idRef="takes_A_R13"/>
          <groups:member groups:idRef="takes_A_R14"/>
          <groups:member groups:idRef="takes_A_R15"/>
          <groups:member groups:idRef="takes_A_R16"/>
          <groups:member groups:idRef="takes_A_R17"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="lets_go" name="R{i}_A -&gt; R{i}" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="lets_go_R0_A"/>
          <groups:member groups:idRef="lets_go_R1_A"/>
          <groups:member groups:idRef="lets_go_R2_A"/>
          <groups:member groups:idRef="lets_go_R3_A"/>
          <groups:member groups:idRef="lets_go_R4_A"/>
          <groups:member groups:idRef="lets_go_R5_A"/>
          <groups:member groups:idRef="lets_go_R6_A"/>
          <groups:member groups:idRef="lets_go_R7_A"/>
          <groups:member groups:idRef="lets_go_R8_A"/>
          <groups:member groups:idRef="lets_go_R9_A"/>
          <groups:member groups:idRef="lets_go_R10_A"/>
          <groups:member groups:idRef="lets_go_R11_A"/>
          <groups:member groups:idRef="lets_go_R12_A"/>
          <groups:member groups:idRef="lets_go_R13_A"/>
          <groups:member groups:idRef="lets_go_R14_A"/>
          <groups:member groups:idRef="lets_go_R15_A"/>
          <groups:member groups:idRef="lets_go_R16_A"/>
          <groups:member groups:idRef="lets_go_R17_A"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="climbs" name="R{i}_A -&gt; R{i+1}_A" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="climbs_R0_A"/>
          <groups:member groups:idRef="climbs_R1_A"/>
          <groups:member groups:idRef="climbs_R2_A"/>
          <groups:member groups:idRef="climbs_R3_A"/>
          <groups:member groups:idRef="climbs_R4_A"/>
          <groups:member groups:idRef="climbs_R5_A"/>
          <groups:member groups:idRef="climbs_R6_A"/>
          <groups:member groups:idRef="climbs_R7_A"/>
          <groups:member groups:idRef="climbs_R8_A"/>
          <groups:member groups:idRef="climbs_R9_A"/>
          <groups:member groups:idRef="climbs_R10_A"/>
          <groups:member groups:idRef="climbs_R11_A"/>
          <groups:member groups:idRef="climbs_R12_A"/>
          <groups:member groups:idRef="climbs_R13_A"/>
          <groups:member groups:idRef="climbs_R14_A"/>
          <groups:member groups:idRef="climbs_R15_A"/>
          <groups:member groups:idRef="climbs_R16_A"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="turns" name="R{top-1}_A -&gt; F{top}" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="turns_R17_A"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="goes_back" name="F{top} -&gt; R{top-1}" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="goes_back_F18"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="seizes_A" name="F{i} -&gt; F{i}_A" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="seizes_A_F1"/>
          <groups:member groups:idRef="seizes_A_F2"/>
          <groups:member groups:idRef="seizes_A_F3"/>
          <groups:member groups:idRef="seizes_A_F4"/>
          <groups:member groups:idRef="seizes_A_F5"/>
          <groups:member groups:idRef="seizes_A_F6"/>
          <groups:member groups:idRef="seizes_A_F7"/>
          <groups:member groups:idRef="seizes_A_F8"/>
          <groups:member groups:idRef="seizes_A_F9"/>
          <groups:member groups:idRef="seizes_A_F10"/>
          <groups:member groups:idRef="seizes_A_F11"/>
          <groups:member groups:idRef="seizes_A_F12"/>
          <groups:member groups:idRef="seizes_A_F13"/>
          <groups:member groups:idRef="seizes_A_F14"/>
          <groups:member groups:idRef="seizes_A_F15"/>
          <groups:member groups:idRef="seizes_A_F16"/>
          <groups:member groups:idRef="seizes_A_F17"/>
          <groups:member groups:idRef="seizes_A_F18"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="falls" name="F{i}{X} -&gt; F{i-1}{X}" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="falls_F2"/>
          <groups:member groups:idRef="falls_F2_A"/>
          <groups:member groups:idRef="falls_F3"/>
          <groups:member groups:idRef="falls_F3_A"/>
          <groups:member groups:idRef="falls_F4"/>
          <groups:member groups:idRef="falls_F4_A"/>
          <groups:member groups:idRef="falls_F5"/>
          <groups:member groups:idRef="falls_F5_A"/>
          <groups:member groups:idRef="falls_F6"/>
          <groups:member groups:idRef="falls_F6_A"/>
          <groups:member groups:idRef="falls_F7"/>
          <groups:member groups:idRef="falls_F7_A"/>
          <groups:member groups:idRef="falls_F8"/>
          <groups:member groups:idRef="falls_F8_A"/>
          <groups:member groups:idRef="falls_F9"/>
          <groups:member groups:idRef="falls_F9_A"/>
          <groups:member groups:idRef="falls_F10"/>
          <groups:member groups:idRef="falls_F10_A"/>
          <groups:member groups:idRef="falls_F11"/>
          <groups:member groups:idRef="falls_F11_A"/>
          <groups:member groups:idRef="falls_F12"/>
          <groups:member groups:idRef="falls_F12_A"/>
          <groups:member groups:idRef="falls_F13"/>
          <groups:member groups:idRef="falls_F13_A"/>
          <groups:member groups:idRef="falls_F14"/>
          <groups:member groups:idRef="falls_F14_A"/>
          <groups:member groups:idRef="falls_F15"/>
          <groups:member groups:idRef="falls_F15_A"/>
          <groups:member groups:idRef="falls_F16"/>
          <groups:member groups:idRef="falls_F16_A"/>
          <groups:member groups:idRef="falls_F17"/>
          <groups:member groups:idRef="falls_F17_A"/>
          <groups:member groups:idRef="falls_F18"/>
          <groups:member groups:idRef="falls_F18_A"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group id="lands" name="F1{X} -&gt; R0" groups:kind="classification">
        <groups:listOfMembers>
          <groups:member groups:idRef="lands_F1"/>
          <groups:member groups:idRef="lands_F1_A"/>
        </groups:listOfMembers>
      </groups:group>
    </groups:listOfGroups>
  </model>
</sbml>
