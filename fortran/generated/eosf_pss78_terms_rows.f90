! Generated from fortran/thermodynamics/tables/pss78.toml.
! Change that, and run `make generate`.
module eosf_pss78_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: a_sum, a_sum_row, b_sum, b_sum_row, a_slope, a_slope_row, &
      b_slope, b_slope_row, standard_ratio, standard_ratio_row, &
      d_fixed, d_fixed_row, d_per_ratio, d_per_ratio_row, e_sum, &
      e_sum_row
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

   pure subroutine a_sum_row(n, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: p
      integer :: i
      !GCC$ vector
      do i = 1, n
         p = p_in(i)
         x(i) = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*c6))))
      end do
   end subroutine a_sum_row

   pure function a_sum(n, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p
      real(wp) :: a_sum(n)
      call a_sum_row(n, p, a_sum)
   end function a_sum

   pure subroutine b_sum_row(n, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: p
      integer :: i
      !GCC$ vector
      do i = 1, n
         p = p_in(i)
         x(i) = c7 + p*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))))
      end do
   end subroutine b_sum_row

   pure function b_sum(n, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p
      real(wp) :: b_sum(n)
      call b_sum_row(n, p, b_sum)
   end function b_sum

   pure subroutine a_slope_row(n, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: p
      integer :: i
      !GCC$ vector
      do i = 1, n
         p = p_in(i)
         x(i) = c2 + p*(c13 + p*(c14 + p*(c15 + p*c16)))
      end do
   end subroutine a_slope_row

   pure function a_slope(n, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p
      real(wp) :: a_slope(n)
      call a_slope_row(n, p, a_slope)
   end function a_slope

   pure subroutine b_slope_row(n, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: p
      integer :: i
      !GCC$ vector
      do i = 1, n
         p = p_in(i)
         x(i) = c8 + p*(c17 + p*(c18 + p*(c19 + p*c20)))
      end do
   end subroutine b_slope_row

   pure function b_slope(n, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p
      real(wp) :: b_slope(n)
      call b_slope_row(n, p, b_slope)
   end function b_slope

   pure subroutine standard_ratio_row(n, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: t
      integer :: i
      !GCC$ vector
      do i = 1, n
         t = t_in(i)
         x(i) = c21 + t*(c22 + t*(c23 + t*(c24 + t*c25)))
      end do
   end subroutine standard_ratio_row

   pure function standard_ratio(n, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: t
      real(wp) :: standard_ratio(n)
      call standard_ratio_row(n, t, standard_ratio)
   end function standard_ratio

   pure subroutine d_fixed_row(n, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: t
      integer :: i
      !GCC$ vector
      do i = 1, n
         t = t_in(i)
         x(i) = 1 + t*(c26 + t*c27)
      end do
   end subroutine d_fixed_row

   pure function d_fixed(n, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: t
      real(wp) :: d_fixed(n)
      call d_fixed_row(n, t, d_fixed)
   end function d_fixed

   pure subroutine d_per_ratio_row(n, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: t
      integer :: i
      !GCC$ vector
      do i = 1, n
         t = t_in(i)
         x(i) = c28 + t*c29
      end do
   end subroutine d_per_ratio_row

   pure function d_per_ratio(n, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: t
      real(wp) :: d_per_ratio(n)
      call d_per_ratio_row(n, t, d_per_ratio)
   end function d_per_ratio

   pure subroutine e_sum_row(n, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: p
      integer :: i
      !GCC$ vector
      do i = 1, n
         p = p_in(i)
         x(i) = p*(c30 + p*(c31 + p*c32))
      end do
   end subroutine e_sum_row

   pure function e_sum(n, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p
      real(wp) :: e_sum(n)
      call e_sum_row(n, p, e_sum)
   end function e_sum

end module eosf_pss78_terms_rows
