role-cataloguer = Catalogador
role-manager = Gestor
role-admin = Administrador
