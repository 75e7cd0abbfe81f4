#include "CPP_OPTIONS.h"

C     Chooses the equation, once. The master thread calls it.
      SUBROUTINE EOSF_CHOOSE( myThid )
      IMPLICIT NONE
#include "SIZE.h"
#include "EEPARAMS.h"
#include "EOS.h"
#include "EOSF.h"
      INTEGER myThid
      CHARACTER*(40) name
      CHARACTER*(MAX_LEN_MBUF) msgBuf

      eosfForRho = 0
      eosfForSlopes = 0
      name = 'none; this eosType stays with MITgcm'
      include "choice"
      msgBuf = 'EOSF_CHOOSE: equation from eosf: ' // name
      CALL PRINT_MESSAGE( msgBuf, standardMessageUnit,
     &                    SQUEEZE_RIGHT, myThid )
      RETURN
      END
