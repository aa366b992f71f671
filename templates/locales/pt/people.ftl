role-cataloguer = Catalogador
role-manager = Gestor
role-admin = Administrador
user-state-active = Ativo
user-state-invited = Convidado
user-state-disabled = Desativado
user-email = Endereço de e-mail
user-password = Palavra-passe
job-mail = Enviar uma mensagem
job-tidy-accounts = Limpar sessões e ligações expiradas

## Signing in

login-intro = Para as entidades parceiras. Pesquisar não exige conta.
login-forgot = Esqueceu-se da palavra-passe?
login-no-account = Não tem conta? Peça um convite ao gestor da sua entidade.
login-join = A sua instituição ainda não aderiu?
logout-intro = Tem sessão iniciada como { $email }.
logout-done = A sessão terminou.

## Problems

problem-sign-in = O endereço ou a palavra-passe não estão certos.
problem-entity-suspended = A sua entidade está suspensa. Contacte os administradores do registo.
problem-email = Escreva um endereço de e-mail, como nome@example.org.
problem-email-taken = Já existe uma conta com o endereço { $email }.
problem-unknown-user = Não existe nenhuma conta com o endereço { $email }.
problem-password-short = A palavra-passe tem de ter pelo menos { $count } caracteres.
problem-password-long = A palavra-passe não pode ter mais de { $count } caracteres.
problem-password-is-email = A palavra-passe não pode ser o endereço de e-mail.
problem-password-guessable = Esta palavra-passe é das mais usadas, ou segue um padrão fácil de adivinhar. Experimente três ou quatro palavras sem relação.
problem-code = O código não está certo, ou já foi usado. Espere pelo seguinte e confirme que a hora do telemóvel está certa.
problem-code-late = Passou demasiado tempo desde a palavra-passe. Escreva-a de novo.
problem-password-differs = As duas palavras-passe não são iguais.
problem-current-password = A palavra-passe atual não está certa.
problem-entity-needed = Um gestor ou catalogador tem de pertencer a uma entidade.
problem-entity-not-admitted = Essa entidade não foi aprovada.
problem-cannot-enter = Não se enviam ligações para uma conta desativada ou de uma entidade suspensa.
problem-own-account = Não pode desativar a sua própria conta nem mudar o seu papel. Peça a outro gestor.
problem-last-admin = O último administrador não pode ser removido. Nomeie primeiro outro.

## Mail

mail-invitation = Convite para o RNOD
    .staff = Recebeu um convite para trabalhar no RNOD em nome de { $entity }, com o papel de { $role }. Para aceitar, escolha a sua palavra-passe:
    .admin = Recebeu um convite para o RNOD, com o papel de { $role }. Para aceitar, escolha a sua palavra-passe:
    .closing = A ligação serve uma vez e dura 7 dias. Se não esperava este convite, ignore-o.
mail-reset = Nova palavra-passe para o RNOD
    .body = Foi pedida uma nova palavra-passe para a sua conta. Escolha-a aqui:
    .closing = A ligação serve uma vez e dura uma hora. Se não fez o pedido, ignore esta mensagem: a palavra-passe fica como está.
mail-two-step = Entrada em dois passos no RNOD
    .two-step-on = A entrada em dois passos acaba de ser ativada na sua conta.
    .two-step-off = A entrada em dois passos acaba de ser desativada na sua conta.
    .recovered = Acaba de ser usado um código de recuperação para entrar na sua conta. Códigos por usar: { $count }.
    .closing = Se não sabia disto, avise já os administradores do registo e peça uma nova palavra-passe:
mail-password-changed = A sua palavra-passe do RNOD foi alterada
    .body = A palavra-passe da sua conta acaba de ser alterada. Se não sabia disto, peça já uma nova e avise os administradores do registo:

## Links and passwords

reset = Repor a palavra-passe
    .intro = Indique o endereço da sua conta e receberá uma ligação para escolher uma nova.
    .send = Enviar a ligação
reset-sent = Veja o seu e-mail
    .body = Se esse endereço tiver conta, segue para lá uma ligação, que dura uma hora. Se não chegar, veja a pasta de spam.
dead-link = Esta ligação já não funciona
    .body = Já foi usada, expirou ou ficou incompleta ao ser copiada. Use a mensagem mais recente que recebeu, ou peça uma nova ligação.
entrance-setup = Criar o primeiro administrador
    .intro = Este registo ainda não tem administrador. Esta conta poderá admitir entidades e convidar outras pessoas.
entrance-invitation = Aceitar o convite
    .intro = Escolha a palavra-passe com que vai entrar no RNOD.
entrance-reset = Escolher uma nova palavra-passe
    .intro = As sessões abertas com a anterior terminam.
entrance-enter = Guardar e entrar
entrance-done = A palavra-passe ficou guardada e a sua sessão está iniciada.
pass-on = Faça chegar esta ligação
    .body = Está feito, mas este registo não tem servidor de e-mail. Copie a ligação e envie-a apenas a { $email }: serve uma vez, para escolher a palavra-passe, e não volta a ser mostrada.
    .continue = Continuar

## One's own account

account = A minha conta
account-preferences = Nome e língua
account-language = Língua
    .hint = Das páginas e das mensagens que recebe.
account-saved = As alterações ficaram guardadas.
account-password = Alterar a palavra-passe
    .current = Palavra-passe atual
    .done = A palavra-passe foi alterada e as suas outras sessões terminaram.
account-sessions = Sessões abertas
    .started = Início
    .seen = Última atividade
    .current = Esta sessão
    .end = Terminar as outras sessões
    .done = As suas outras sessões terminaram.

## Two-step sign-in

two-step = Entrada em dois passos
    .on = Ativada
    .off = Desativada
    .intro = Além da palavra-passe, é pedido um código do seu telemóvel. Assim, quem a descobrir não consegue entrar. Recomenda-se a gestores e administradores.
    .set-up = Configurar
    .manage = Gerir
    .already = A entrada em dois passos já está ativada nesta conta.
    .own = Para a desativar na sua própria conta, vá a «A minha conta».
two-step-scan = 1. Junte a conta à sua aplicação
    .intro = Leia esta imagem com uma aplicação de autenticação, como FreeOTP, Google Authenticator ou Microsoft Authenticator.
    .picture = Código QR com a chave
    .key = Ou escreva esta chave na aplicação:
two-step-confirm = 2. Confirme
    .send = Ativar
two-step-off = Desativar a entrada em dois passos
    .intro = Para mudar de telemóvel ou obter novos códigos de recuperação, desative-a e volte a configurá-la.
    .codes-left = Códigos de recuperação por usar: { $count }.
    .done = A entrada em dois passos foi desativada.
two-step-required = Obrigatória para
    .intro = Qualquer pessoa a pode ativar na sua conta. Pode torná-la obrigatória para os administradores, ou para todos.
    .open = Escolher para quem é obrigatória
    .hint = Quem ainda não a tiver, mesmo com sessão aberta, terá de a configurar antes de continuar. Também vale para si.
    .done = A escolha foi guardada.
    .owed = No RNOD, a entrada em dois passos é obrigatória. Configure-a para continuar.
two-step-required-nobody = Ninguém
two-step-required-administrators = Os administradores
two-step-required-everybody = Todos
recovery-codes = Guarde os códigos de recuperação
    .intro = A entrada em dois passos está ativada. Se ficar sem o telemóvel, cada um destes códigos permite entrar uma vez. Imprima-os ou guarde-os em lugar seguro: não voltam a ser mostrados.
    .kept = Já os guardei
code = Código
    .hint = Os seis algarismos que a aplicação mostra.
    .or-recovery = Os seis algarismos que a sua aplicação mostra, ou um código de recuperação.
    .lost = Perdeu o telemóvel e os códigos? Contacte os administradores do registo.

## Users

user-name = Nome
    .hint = Como aparece aos colegas, no histórico dos registos.
user-new-password = Nova palavra-passe
    .hint = Pelo menos 12 caracteres. Três ou quatro palavras sem relação servem bem.
    .again = Repita a nova palavra-passe
user-role = Papel
    .hint = Um catalogador trata dos registos e dos lotes. Um gestor trata também dos dados e dos utilizadores da entidade.
    .done = O papel ficou guardado. Se mudou, as sessões e o convite desta pessoa terminaram.
user-state = Estado
user-created = Conta criada
user-last-sign-in = Última entrada
user-no-entity = Nenhuma (administradores)
user-access = Acesso
    .intro = Desativar termina as sessões desta pessoa e anula o seu convite. O trabalho que fez fica como está.
user-disable = Desativar
    .done = A conta foi desativada.
user-enable = Reativar
    .done = A conta foi reativada.
user-invite-again = Reenviar o convite
user-send-reset = Enviar ligação para nova palavra-passe
users-invite = Convidar uma pessoa
    .send = Enviar o convite
users-link-sent = Está feito. A ligação segue por e-mail para { $email }.
users-none = Ainda não há utilizadores.
users-search = Nome ou e-mail
list-filter = Filtrar
    .nothing = Nada corresponde a este filtro.
