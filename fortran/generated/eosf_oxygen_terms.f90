! Generated from fortran/thermodynamics/tables/oxygen.toml.
! Change that, and run `make generate`.
module eosf_oxygen_terms
   use eosf_constants, only: wp
   implicit none
   private
   public :: log_solubility
   real(wp), parameter :: c1 = 5.80871_wp, c2 = 3.20291_wp, &
      c3 = 4.17887_wp, c4 = 5.10006_wp, c5 = -0.0986643_wp, &
      c6 = 3.80369_wp, c7 = -0.00701577_wp, c8 = -0.00770028_wp, &
      c9 = -0.0113864_wp, c10 = -0.00951519_wp, c11 = -2.75915e-07_wp
contains

   elemental real(wp) function log_solubility(s, t)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t
      log_solubility = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
         + s*(c7 + t*(c8 + t*(c9 + t*c10)) + s*c11)
   end function log_solubility

end module eosf_oxygen_terms
