"""Europeana's metadata tier, measured on an EDM document alone, as metis-framework's classifiers do."""

NAMES = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "edm": "http://www.europeana.eu/schemas/edm/",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcterms": "http://purl.org/dc/terms/",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "rdaGr2": "http://rdvocab.info/ElementsGr2/",
}
TIERS = "0ABC"
RESOURCE = f"{{{NAMES['rdf']}}}resource"
LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"

TAKE_A_LANGUAGE = {
    *("coverage", "description", "format", "relation", "rights", "source", "subject", "title", "type"),
    *("alternative", "hasPart", "isPartOf", "isReferencedBy", "medium", "provenance", "references"),
    *("spatial", "tableOfContents", "temporal"),
}
ENABLING = {
    "time": {"created", "issued", "temporal"},
    "concept": {"format", "type", "medium", "subject"},
    "agent": {"creator", "contributor", "publisher"},
    "place": {"spatial"},
}
COMPLETE = [
    "edm:TimeSpan[edm:begin and edm:end]",
    "edm:Agent[skos:prefLabel and (rdaGr2:dateOfBirth or rdaGr2:dateOfDeath)]",
    (
        "skos:Concept[skos:prefLabel and (skos:broader or skos:narrower or skos:related"
        " or skos:exactMatch or skos:closeMatch or skos:note)]"
    ),
]


def measures(rdf):
    """The tiers for language, enabling properties and contextual entities, each from 0 to 3."""

    def addresses(path):
        return set(rdf.xpath(f"{path}/@rdf:about", namespaces=NAMES))

    properties = [
        (element.tag.split("}")[1], element)
        for element in rdf.xpath("edm:ProvidedCHO/dc:* | edm:ProvidedCHO/dcterms:*", namespaces=NAMES)
    ]
    labelled = addresses("(skos:Concept | edm:TimeSpan | edm:Place)[skos:prefLabel/@xml:lang]")
    present = {name for name, _ in properties} & TAKE_A_LANGUAGE
    tagged = {name for name, value in properties if value.get(LANGUAGE) or value.get(RESOURCE) in labelled}
    language = min(3, 4 * len(tagged & present) // len(present))

    concepts = addresses("skos:Concept")
    names = {name for name, value in properties if name != "subject" or value.get(RESOURCE) in concepts}
    groups = [len(names & group) for group in ENABLING.values() if names & group]
    enabling = min(3, sum(groups) - 1) if len(groups) >= 2 and sum(groups) >= 3 else min(1, len(groups))

    linked = {value.get(RESOURCE) for _, value in properties}
    entities = min(3, 1 + sum(bool(addresses(path) & linked) for path in COMPLETE))
    return language, enabling, entities


def tier(rdf):
    return TIERS[min(measures(rdf))]
