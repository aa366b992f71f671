## Formats

export-format-ese = ESE 3.4
    .hint = Un fitxer XML amb els registres que van a Europeana.
export-format-edm = EDM
    .hint = El format actual d'Europeana: un ZIP amb un fitxer XML per a cada registre que hi va.
export-format-marcxchange = UNIMARC (XML)
    .hint = Tots els registres, en MarcXchange.
export-format-iso2709 = UNIMARC (ISO 2709)
    .hint = Tots els registres, en UTF-8, per carregar-los en un sistema de gestió de biblioteques.
export-format-csv = CSV
    .hint = Tots els registres, un per fila, en text pla.
export-format-xlsx = Excel
    .hint = Tots els registres, un per fila. Podeu corregir-los al full i tornar-lo a carregar.
export-too-long = Aquest registre és massa llarg per a ISO 2709. Baixeu-lo en UNIMARC (XML).

## The page of downloads

export-intro = Baixeu els registres de { $entity } en el format que necessiteu.
export-intro-all = Baixeu els registres de totes les entitats en el format que necessiteu.
export-some = Per exportar-ne només alguns, trieu-los a la llista de registres.
export-choose = Tria una altra entitat
export-download = Baixa { $format }
export-templates = Fulls de càlcul en blanc
    .hint = Ompliu una fila per objecte i carregueu el full com a lot.
export-template-file = plantilla
export-oai = Recol·lecció automàtica
    .hint = Europeana i altres agregadors vénen a buscar els registres per OAI-PMH: no cal enviar-los fitxers.
export-oai-address = Adreça
export-oai-set = Conjunt (set)
