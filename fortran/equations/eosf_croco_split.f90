!> CROCO's SPLIT_EOS: roms with most of its compression removed,
!>   rho1*(1 + w*(1/K - 1/K00)) = rho1*(K + w*(1 - K/K00))/K,
!> where K is the bulk modulus at the surface, K00 its value at salinity
!> 34.5 and 3.8 degC, and w = 0.1*depth*(1 - 1.72e-5*depth).
module eosf_croco_split
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   use eosf_roms, only: roms_table => table
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(product_ratio)
   integer :: k  ! only an index for the constructor below
   type(term_t), parameter :: rho1(*) = &
      roms_table(:count(roms_table%part == 1))
   type(term_t), parameter :: bulk(*) = &
      roms_table(size(rho1) + 1:count(roms_table%p == 0))
   real(wp), parameter :: k00 = &
      sum(bulk%value*sqrt(34.5_wp)**bulk%s*3.8_wp**bulk%t)
   real(wp), parameter :: excess(*) = &
      merge(1, 0, bulk%s + bulk%t == 0) - bulk%value/k00
   real(wp), parameter :: w(2) = bar_per_dbar*[1.0_wp, -1.72e-5_wp]
   type(term_t), parameter :: table(*) = [rho1, bulk, &
      (term_t(2, bulk(k)%s, bulk(k)%t, 1, w(1)*excess(k)), &
       k=1, size(bulk)), &
      (term_t(2, bulk(k)%s, bulk(k)%t, 2, w(2)*excess(k)), &
       k=1, size(bulk)), &
      (term_t(3, bulk(k)%s, bulk(k)%t, 0, bulk(k)%value), &
       k=1, size(bulk))]

   include "fit_type.inc"

contains

   include "fit_kernels.inc"

end module eosf_croco_split
