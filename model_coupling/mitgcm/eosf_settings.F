#include "CPP_OPTIONS.h"

C     Sets MITgcm's own switches for the equation that is built in.
C     INI_PARMS calls these two around its reading of PARM01.

C     Lets the other routine see whether the run sets HeatCapacity_Cp.
      SUBROUTINE EOSF_BEFORE_SETTINGS
      IMPLICIT NONE
#include "SIZE.h"
#include "EEPARAMS.h"
#include "PARAMS.h"
      CHARACTER*(*) equation
      LOGICAL isConservative
      include "constants"

      IF ( isConservative ) HeatCapacity_Cp = UNSET_RL
      RETURN
      END

      SUBROUTINE EOSF_AFTER_SETTINGS( myThid )
      IMPLICIT NONE
#include "SIZE.h"
#include "EEPARAMS.h"
#include "PARAMS.h"
      INTEGER myThid
      CHARACTER*(*) equation
      LOGICAL isConservative
      include "constants"
C     TEOS-10's heat capacity, J/(kg K). 3992 is near enough.
      _RL cp0, leeway
      PARAMETER ( cp0 = 3991.86795711963D0, leeway = 0.2D0 )
      CHARACTER*(MAX_LEN_MBUF) msgBuf

      msgBuf = ' '
      IF ( buoyancyRelation .EQ. 'ATMOSPHERIC'
     &     .OR. eosType .EQ. 'IDEALG' ) THEN
        msgBuf = 'EOSF: buoyancyRelation and eosType must be those'
     &        // ' of an ocean under ' // equation
      ELSEIF ( isConservative ) THEN
        IF ( HeatCapacity_Cp .EQ. UNSET_RL ) HeatCapacity_Cp = cp0
        IF ( ABS( HeatCapacity_Cp - cp0 ) .GT. leeway )
     &    msgBuf = 'EOSF: HeatCapacity_Cp must be 3991.868, or left'
     &          // ' out, under ' // equation
      ENDIF
      IF ( msgBuf .NE. ' ' ) THEN
        CALL PRINT_ERROR( msgBuf, myThid )
        STOP 'ABNORMAL END: S/R EOSF_AFTER_SETTINGS'
      ENDIF

      msgBuf = 'EOSF: the equation of state is ' // equation
     &      // '; eosType=' // eosType // ' is set aside'
      CALL PRINT_MESSAGE( msgBuf, standardMessageUnit,
     &                    SQUEEZE_RIGHT, myThid )
C     These three take their pressure from depth alone, and keep to it.
      IF ( selectP_inEOS_Zc .EQ. UNSET_I .AND.
     &     ( eosType .EQ. 'LINEAR' .OR. eosType .EQ. 'POLY3'
     &       .OR. eosType .EQ. 'JMD95Z' ) ) selectP_inEOS_Zc = 0
C     The rest of MITgcm knows the kinds of its tracers by eosType.
      eosType = 'MDJWF'
      IF ( isConservative ) eosType = 'TEOS10'
      RETURN
      END
