! Generated from fortran/thermodynamics/tables/pss78.toml.
! Change that, and run `make generate`.
module eosf_pss78_terms
   use eosf_constants, only: wp
   implicit none
   private
   public :: a_sum, b_sum, a_slope, b_slope, standard_ratio, d_fixed, &
      d_per_ratio, e_sum
   real(wp), parameter :: c1 = 0.008_wp, c2 = -0.1692_wp, &
      c3 = 25.3851_wp, c4 = 14.0941_wp, c5 = -7.0261_wp, &
      c6 = 2.7081_wp, c7 = 0.0005_wp, c8 = -0.0056_wp, &
      c9 = -0.0066_wp, c10 = -0.0375_wp, c11 = 0.0636_wp, &
      c12 = -0.0144_wp, c13 = 50.7702_wp, c14 = 42.2823_wp, &
      c15 = -28.1044_wp, c16 = 13.5405_wp, c17 = -0.0132_wp, &
      c18 = -0.1125_wp, c19 = 0.2544_wp, c20 = -0.072_wp, &
      c21 = 0.6766097_wp, c22 = 0.020061213536_wp, &
      c23 = 0.00011047891079253184_wp, c24 = -6.97481946047779e-07_wp, &
      c25 = 1.0040633227268307e-09_wp, c26 = 0.0342682224_wp, &
      c27 = 0.00044661429771264_wp, c28 = 0.4215_wp, &
      c29 = -0.00310774568_wp, c30 = 2.07e-05_wp, c31 = -6.37e-10_wp, &
      c32 = 3.989e-15_wp
contains

   elemental real(wp) function a_sum(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      a_sum = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*c6))))
   end function a_sum

   elemental real(wp) function b_sum(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      b_sum = c7 + p*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))))
   end function b_sum

   elemental real(wp) function a_slope(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      a_slope = c2 + p*(c13 + p*(c14 + p*(c15 + p*c16)))
   end function a_slope

   elemental real(wp) function b_slope(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      b_slope = c8 + p*(c17 + p*(c18 + p*(c19 + p*c20)))
   end function b_slope

   elemental real(wp) function standard_ratio(t)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: t
      standard_ratio = c21 + t*(c22 + t*(c23 + t*(c24 + t*c25)))
   end function standard_ratio

   elemental real(wp) function d_fixed(t)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: t
      d_fixed = 1 + t*(c26 + t*c27)
   end function d_fixed

   elemental real(wp) function d_per_ratio(t)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: t
      d_per_ratio = c28 + t*c29
   end function d_per_ratio

   elemental real(wp) function e_sum(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      e_sum = p*(c30 + p*(c31 + p*c32))
   end function e_sum

end module eosf_pss78_terms
