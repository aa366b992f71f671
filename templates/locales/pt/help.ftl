nav-help = Ajuda
help-topics = Todos os temas
help-more = Não encontrou a resposta? Escreva-nos:
