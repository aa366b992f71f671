role-cataloguer = Cataloguer
role-manager = Manager
role-admin = Administrator
