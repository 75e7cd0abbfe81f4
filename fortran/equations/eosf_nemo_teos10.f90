!> NEMO's ln_teos10: roquet_rho without its reference profile, so short of
!> in-situ density by about 4.6 kg/m3 a kilometre.
module eosf_nemo_teos10
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   use eosf_roquet_rho, only: fit, whole => table
   implicit none
   private

   type(term_t), parameter :: table(*) = whole(:count(whole%part == 1))

   include "fit_type.inc"

contains

   include "fit_kernels.inc"

end module eosf_nemo_teos10
