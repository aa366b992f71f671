## Formats

export-format-ese = ESE 3.4
    .hint = Um ficheiro XML com os registos que seguem para a Europeana.
export-format-edm = EDM
    .hint = O formato atual da Europeana: um ZIP com um ficheiro XML por cada registo que segue para lá.
export-format-marcxchange = UNIMARC (XML)
    .hint = Todos os registos, em MarcXchange.
export-format-iso2709 = UNIMARC (ISO 2709)
    .hint = Todos os registos, em UTF-8, para importar num sistema de gestão de bibliotecas.
export-format-csv = CSV
    .hint = Todos os registos, um por linha, em texto simples.
export-format-xlsx = Excel
    .hint = Todos os registos, um por linha. Pode corrigi-los na folha e voltar a enviá-la.
export-too-long = Este registo é demasiado longo para ISO 2709. Descarregue-o em UNIMARC (XML).

## The page of downloads

export-intro = Descarregue os registos de { $entity } no formato de que precisa.
export-intro-all = Descarregue os registos de todas as entidades no formato de que precisa.
export-some = Para exportar só alguns, escolha-os na lista de registos.
export-choose = Escolher outra entidade
export-download = Descarregar { $format }
export-templates = Folhas de cálculo em branco
    .hint = Preencha uma linha por objeto e envie a folha como um lote.
export-template-file = modelo
export-oai = Recolha automática
    .hint = A Europeana e outros agregadores vêm buscar os registos por OAI-PMH: não é preciso enviar-lhes ficheiros.
export-oai-address = Endereço
export-oai-set = Conjunto (set)
