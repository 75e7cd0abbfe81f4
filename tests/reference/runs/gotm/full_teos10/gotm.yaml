equation_of_state:
   method: full_teos-10
