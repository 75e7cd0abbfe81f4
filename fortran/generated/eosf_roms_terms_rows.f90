! Generated from fortran/equations/roms.toml.
! Change that, and run `make generate`.
module eosf_roms_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: bulk_modulus, bulk_modulus_row
   real(wp), parameter :: c1 = 19092.56_wp, c2 = 0.4721788_wp, &
      c3 = 1.045941e-05_wp, c4 = 209.8925_wp, c5 = 0.01028859_wp, &
      c6 = -5.782165e-10_wp, c7 = -3.041638_wp, c8 = -0.0002512549_wp, &
      c9 = 1.296821e-07_wp, c10 = -0.001852732_wp, &
      c11 = -5.93991e-07_wp, c12 = -1.361629e-05_wp, &
      c13 = 104.4077_wp, c14 = -0.01571896_wp, c15 = -2.595994e-07_wp, &
      c16 = -6.500517_wp, c17 = -0.0002598241_wp, &
      c18 = -1.248266e-09_wp, c19 = 0.155319_wp, &
      c20 = 7.267926e-06_wp, c21 = -3.508914e-09_wp, &
      c22 = 0.0002326469_wp, c23 = -5.587545_wp, c24 = 0.002042967_wp, &
      c25 = 0.7390729_wp, c26 = -0.01909078_wp
contains

   pure subroutine bulk_modulus_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         x(i) = c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 &
            + p*(c8 + p*c9) + t*(c10 + p*c11 + t*c12))) + s*(c13 &
            + p*(c14 + p*c15) + t*(c16 + p*(c17 + p*c18) + t*(c19 &
            + p*(c20 + p*c21) + t*c22)) + sqrt(s)*(c23 + p*c24 &
            + t*(c25 + t*c26)))
      end do
   end subroutine bulk_modulus_row

   pure function bulk_modulus(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: bulk_modulus(n)
      call bulk_modulus_row(n, s, t, p, bulk_modulus)
   end function bulk_modulus

end module eosf_roms_terms_rows
