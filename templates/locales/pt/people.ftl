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

login-intro = Para quem trabalha nas entidades parceiras. Pesquisar não exige conta.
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
problem-password-differs = As duas palavras-passe não são iguais.
problem-current-password = A palavra-passe atual não está certa.
problem-too-long = Use no máximo 200 caracteres.
problem-too-long-text = Use no máximo 4000 caracteres.
problem-entity-needed = Um gestor ou catalogador tem de pertencer a uma entidade.
problem-entity-not-admitted = Essa entidade não foi aprovada.
problem-cannot-enter = Não se enviam ligações para uma conta desativada ou de uma entidade suspensa.
problem-own-account = Não pode desativar a sua própria conta nem mudar o seu papel. Peça a outro gestor.
problem-last-admin = O último administrador não pode ser removido. Nomeie primeiro outro.

## Mail

mail-invitation = Convite para o RNOD
    .staff = Recebeu um convite para trabalhar no RNOD por { $entity }, com o papel de { $role }. Para aceitar, escolha a sua palavra-passe:
    .admin = Recebeu um convite para o RNOD, com o papel de { $role }. Para aceitar, escolha a sua palavra-passe:
    .closing = A ligação serve uma vez e dura 7 dias. Se não esperava este convite, ignore-o.
mail-reset = Nova palavra-passe para o RNOD
    .body = Foi pedida uma nova palavra-passe para a sua conta. Escolha-a aqui:
    .closing = A ligação serve uma vez e dura uma hora. Se não fez o pedido, ignore esta mensagem: a palavra-passe fica como está.
mail-password-changed = A sua palavra-passe do RNOD foi alterada
    .body = A palavra-passe da sua conta acaba de ser alterada. Se não sabia disto, peça já uma nova e avise os administradores do registo:
