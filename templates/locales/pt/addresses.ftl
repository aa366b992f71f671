## The addresses by which Europeana knows records

addresses = Endereços permanentes
    .intro = A Europeana conhece cada registo pelo seu endereço. O endereço fica fixado na primeira vez que o registo sai, e mantém-se quando o sítio muda.
    .open = Ver ou repor os endereços
    .unset = RNOD_BASE_URL não está definido, pelo que nenhum endereço está a ser fixado. Defina-o antes de a Europeana fazer a recolha.
    .current = Endereço atual do sítio
    .fixed = Os registos saíram como
    .none = Ainda não há endereços fixados.
    .identifier = Identificador OAI-PMH do registo 1
addresses-reset = Repor os endereços
    .intro = Para um ensaio que passa a ser o sítio definitivo: cada registo toma o endereço do sítio na próxima vez que sair. Dê primeiro ao sítio o seu endereço final.
    .warning = Cada registo cujo endereço mude passa a ser um registo novo na Europeana. Perdem-se as ligações para o antigo e o seu lugar em galerias, e os agregadores não são avisados para o apagar. Não é possível desfazer.
    .understood = Compreendo que os registos passarão a ser novos na Europeana
    .unconfirmed = Para repor os endereços, assinale a caixa que confirma o aviso.
    .done = Os endereços foram repostos.
audit-addresses-reset = Endereços permanentes repostos
