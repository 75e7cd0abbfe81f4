#include "PACKAGES_CONFIG.h"
#include "CPP_OPTIONS.h"

C     MITgcm's density routines, by the formulas in eosf_formulas.F.

C     Density less rhoConst, at the pressure of level kRef.
      SUBROUTINE EOSF_FIND_RHO_2D(
     &   iMin, iMax, jMin, jMax, kRef, tFld, sFld, rhoLoc,
     &   bi, bj, myThid )
      IMPLICIT NONE
#include "SIZE.h"
#include "EEPARAMS.h"
#include "PARAMS.h"
#include "EOS.h"
#include "EOSF.h"
      INTEGER iMin, iMax, jMin, jMax, kRef, bi, bj, myThid
      _RL tFld   (1-OLx:sNx+OLx,1-OLy:sNy+OLy)
      _RL sFld   (1-OLx:sNx+OLx,1-OLy:sNy+OLy)
      _RL rhoLoc (1-OLx:sNx+OLx,1-OLy:sNy+OLy)
      _RL locPres(1-OLx:sNx+OLx,1-OLy:sNy+OLy)
      _RL dp0

      dp0 = surf_pRef - eosRefP0
      CALL PRESSURE_FOR_EOS( bi, bj, iMin, iMax, jMin, jMax, kRef,
     &                       dp0, locPres, myThid )
      CALL EOSF_RHO( eosfForRho, sNx+2*OLx, sNy+2*OLy,
     &               iMin+OLx, iMax+OLx, jMin+OLy, jMax+OLy,
     &               sFld, tFld, locPres, rhoConst, rhoLoc )
      RETURN
      END

C     The whole density, at pLoc in Pa.
      SUBROUTINE EOSF_FIND_RHO_SCALAR( tLoc, sLoc, pLoc, rhoLoc )
      IMPLICIT NONE
#include "SIZE.h"
#include "EEPARAMS.h"
#include "PARAMS.h"
#include "EOS.h"
#include "EOSF.h"
      _RL tLoc, sLoc, pLoc, rhoLoc
      _RL s, p

C     As in stock, one point's salinity is floored under any equation.
      s = MAX( sLoc, zeroRL )
      p = pLoc + ( surf_pRef - eosRefP0 )
      CALL EOSF_RHO_POINT( eosfForRho, s, tLoc, p, rhoLoc )
      RETURN
      END

C     The derivative of level k's density by temperature, or else by
C     salinity, at the pressure of level kRef.
      SUBROUTINE EOSF_FIND_SLOPE(
     &   byTemp, bi, bj, iMin, iMax, jMin, jMax, k, kRef, slope,
     &   myThid )
      IMPLICIT NONE
#include "SIZE.h"
#include "EEPARAMS.h"
#include "PARAMS.h"
#include "DYNVARS.h"
#include "EOS.h"
#include "EOSF.h"
      LOGICAL byTemp
      INTEGER bi, bj, iMin, iMax, jMin, jMax, k, kRef, myThid
      _RL slope  (1-OLx:sNx+OLx,1-OLy:sNy+OLy)
      _RL locPres(1-OLx:sNx+OLx,1-OLy:sNy+OLy)
      _RL dp0

      dp0 = surf_pRef - eosRefP0
      CALL PRESSURE_FOR_EOS( bi, bj, iMin, iMax, jMin, jMax, kRef,
     &                       dp0, locPres, myThid )
      IF ( byTemp ) THEN
        CALL EOSF_DRHO_DT( eosfForSlopes, sNx+2*OLx, sNy+2*OLy,
     &       iMin+OLx, iMax+OLx, jMin+OLy, jMax+OLy,
     &       salt(1-OLx,1-OLy,k,bi,bj), theta(1-OLx,1-OLy,k,bi,bj),
     &       locPres, zeroRL, slope )
      ELSE
        CALL EOSF_DRHO_DS( eosfForSlopes, sNx+2*OLx, sNy+2*OLy,
     &       iMin+OLx, iMax+OLx, jMin+OLy, jMax+OLy,
     &       salt(1-OLx,1-OLy,k,bi,bj), theta(1-OLx,1-OLy,k,bi,bj),
     &       locPres, zeroRL, slope )
      ENDIF
      RETURN
      END
