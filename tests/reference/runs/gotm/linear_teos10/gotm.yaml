equation_of_state:
   method: linear_teos-10
   rho0: 1015.0
   linear:
      T0: 10.0
      S0: 35.0
      p0: 500.0
