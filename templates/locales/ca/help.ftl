nav-help = Ajuda
help-topics = Tots els temes
help-more = No heu trobat la resposta? Escriviu-nos:
