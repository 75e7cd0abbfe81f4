! Generated from fortran/thermodynamics/tables/funnel_freezing.toml.
! Change that, and run `make generate`.
module eosf_funnel_freezing_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: coldest, coldest_row
   real(wp), parameter :: c1 = 0.01794741324_wp, &
      c2 = -0.0007389568438_wp, c3 = -2.1154153124e-08_wp, &
      c4 = 2.4706372896e-13_wp, c5 = -0.060957259975_wp, &
      c6 = -1.0248161725e-06_wp, c7 = 3.00913932e-11_wp, &
      c8 = -1.7092462578e-15_wp, c9 = 0.00506236599307589_wp, &
      c10 = 2.265913068056923e-08_wp, c11 = 2.256240122387006e-12_wp, &
      c12 = -0.001244025611875_wp, c13 = 1.024573700625e-08_wp, &
      c14 = 3.7776143075e-13_wp, c15 = 0.00013965228812766096_wp, &
      c16 = -1.5089423139857761e-09_wp, c17 = -8.5308640890625e-06_wp, &
      c18 = 7.968237271875e-11_wp, c19 = 1.2354548943346028e-07_wp, &
      c20 = 4.4539549375e-09_wp
contains

   pure subroutine coldest_row(n, s_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         x(i) = c1 + p*(c2 + p*(c3 + p*c4)) + s*(c5 + p*(c6 + p*(c7 &
            + p*c8)) + w1*(c9 + p*(c10 + p*c11) + w1*(c12 + p*(c13 &
            + p*c14) + w1*(c15 + p*c16 + w1*(c17 + p*c18 + w1*(c19 &
            + w1*c20))))))
      end do
   end subroutine coldest_row

   pure function coldest(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: coldest(n)
      call coldest_row(n, s, p, coldest)
   end function coldest

end module eosf_funnel_freezing_terms_rows
