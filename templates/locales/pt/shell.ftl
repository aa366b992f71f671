site-name = Registo Nacional de Objetos Digitais
site-purpose = O que as bibliotecas digitalizaram ou vão digitalizar, num só lugar.
skip-to-content = Saltar para o conteúdo
count = { $count }
actions = Ações
save = Guardar
cancel = Cancelar
no-choice = Sem escolha
form-problems = Há dados a corrigir
show-passwords = Mostrar o que escrevo
pager = Páginas
pager-previous = Anterior
pager-next = Seguinte
difference-field = Campo
difference-before = Antes
difference-after = Depois
no-thumbnail = Sem miniatura

## Navigation

nav-main = Principal
nav-home = Página inicial
nav-search = Pesquisar
nav-partners = Parceiros
nav-figures = Números
nav-join = Aderir
nav-sign-in = Entrar
nav-sign-out = Sair
nav-account = Conta
nav-contact = Contacto
nav-members = Área de trabalho
nav-all-entities = Todas as entidades
nav-acting = Em nome de { $entity }
nav-records = Registos
nav-new-record = Novo registo
nav-lots = Lotes
nav-check = Verificar
nav-quality = Qualidade
nav-export = Exportar
nav-harvests = Recolhas
nav-entity = Entidade
nav-tokens = API
nav-admin = Administração
nav-entities = Entidades
nav-users = Utilizadores
nav-all-quality = Qualidade geral
nav-audit = Auditoria
nav-jobs = Tarefas
nav-settings = Definições

## Errors

error-not-found = Página não encontrada
    .advice = Confirme o endereço, ou procure o que precisa no registo.
error-gone = Registo retirado
    .advice = A entidade responsável retirou este registo.
error-forbidden = Sem permissão
    .advice = A sua conta não pode fazer isto, ou a página estava aberta há demasiado tempo. Volte atrás, atualize-a e tente de novo.
error-no-entity = Escolha uma entidade
    .advice = Abra a página da entidade e escolha trabalhar em nome dela.
error-refused = Não foi possível
    .advice = Nada foi alterado. Pode voltar atrás e tentar de novo.
error-bad-request = Pedido inválido
    .advice = O endereço ou o formulário não é o que esta página espera.
error-too-many = Demasiadas tentativas
    .advice = Nada foi alterado. Aguarde, volte atrás e tente de novo.
error-unavailable = Serviço indisponível
    .advice = O servidor não conseguiu usar a base de dados ou o disco. Volte atrás e tente de novo dentro de momentos.
error-disk-full = O disco do servidor está cheio
    .advice = Nada foi guardado. Avise a administração do registo; logo que haja espaço, volte atrás e tente de novo.
unsent = Falta enviar o formulário
    .sign-in = A sua sessão terminou, mas o que escreveu não se perdeu. Entre de novo para o enviar.
    .ready = Foi aberto numa sessão anterior. O que escreveu não se perdeu.
    .send = Enviar o formulário
error-limit = O limite é de { $most } em { $window } min, e renova-se dentro de { $wait } min.
error-busy = Há demasiadas pessoas a entrar ao mesmo tempo.
error-cut-short = O envio foi interrompido antes do fim.
error-form-too-large = Um formulário não pode ter mais de 1 MiB.
error-upload-too-large = Um envio não pode ter mais de { $count } MiB.
error-too-many-files = Envie até { $count } ficheiros de cada vez, ou junte-os num ZIP.
error-unreadable-form = O pedido tem um valor que não se consegue ler ({ $detail }).
error-unknown-entity = Não há nenhuma entidade com o código «{ $code }».

## Jobs

jobs-intro = Trabalho que o servidor faz em segundo plano. O que falha é repetido algumas vezes; depois fica aqui à sua espera.
jobs-kind = Tarefa
jobs-state = Estado
jobs-last-error = Último erro
jobs-failed = { $count ->
    [one] Falhou { $count } vez
   *[other] Falhou { $count } vezes
    }
jobs-running = Em curso
jobs-waiting = Prevista para { $time }
jobs-retry = Executar agora
jobs-retried = A tarefa vai ser executada.
job-restamp = Atualizar os registos de uma entidade
