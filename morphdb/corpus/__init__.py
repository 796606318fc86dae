"""From a user's files to word counts. Kept free of imports, since start-up time matters."""
