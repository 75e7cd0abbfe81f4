/*
** Written by `eosf couple`. EOSF is defined where eosf gives density.
** An application may define EOSF_NO_TEMP_FLOOR.
*/

include "switches"

#if defined EOSF_IS_CHOSEN && defined SOLVE3D && !defined NONLIN_EOS
# define NONLIN_EOS
# define EOSF_SETS_LINEAR_ASIDE
#endif

#if defined SOLVE3D && defined NONLIN_EOS
# if defined SEDIMENT && defined SED_DENS
#  define EOSF_OBSTACLE 'SED_DENS is defined'
# elif defined SINGLE_PRECISION
#  define EOSF_OBSTACLE 'SINGLE_PRECISION is defined'
# elif !defined SALINITY
#  define EOSF_OBSTACLE 'SALINITY is not defined'
# else
#  define EOSF
# endif
#endif
