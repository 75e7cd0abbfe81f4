! Generated from fortran/thermodynamics/tables/bryden73.toml.
! Change that, and run `make generate`.
module eosf_bryden73_terms
   use eosf_constants, only: wp
   implicit none
   private
   public :: rate_per_dbar
   real(wp), parameter :: c1 = 3.5803e-05_wp, c2 = 1.8741e-08_wp, &
      c3 = -4.6206e-13_wp, c4 = 8.5258e-06_wp, c5 = -6.7795e-10_wp, &
      c6 = 1.8676e-14_wp, c7 = -6.836e-08_wp, c8 = 8.733e-12_wp, &
      c9 = -2.1687e-16_wp, c10 = 6.6228e-10_wp, c11 = -5.4481e-14_wp, &
      c12 = 1.8932e-06_wp, c13 = -1.1351e-10_wp, c14 = -4.2393e-08_wp, &
      c15 = 2.7759e-12_wp
contains

   elemental real(wp) function rate_per_dbar(s, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      rate_per_dbar = c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) &
         + t*(c7 + p*(c8 + p*c9) + t*(c10 + p*c11))) + (s - 35)*(c12 &
         + p*c13 + t*(c14 + p*c15))
   end function rate_per_dbar

end module eosf_bryden73_terms
