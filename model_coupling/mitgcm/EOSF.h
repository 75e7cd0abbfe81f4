C     Which of the equations in eosf_formulas.F gives density, and which
C     its derivatives. 0 leaves that to MITgcm's own code.
      COMMON /PARM_EOSF/ eosfForRho, eosfForSlopes
      INTEGER eosfForRho, eosfForSlopes
