! Generated from fortran/thermodynamics/tables/jackett06_freezing.toml.
! Change that, and run `make generate`.
module eosf_jackett06_freezing_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: t_air_free, t_air_free_row, pt_air_free, pt_air_free_row, &
      ct_air_free, ct_air_free_row
   real(wp), parameter :: c1 = 0.002518051674454129_wp, &
      c2 = -0.0007427696181481005_wp, c3 = -1.4312216596227918e-08_wp, &
      c4 = -0.05894666954857631_wp, c5 = 0.0024811422319110776_wp, &
      c6 = -0.000319300916314961_wp, c7 = 1.5637174143955485e-08_wp, &
      c8 = -1.962551878683189e-06_wp, c9 = 7.058856506481658e-11_wp, &
      c10 = -4.330156812699863e-07_wp, c11 = -0.000700235300293518_wp, &
      c12 = 8.41496072198338e-09_wp, c13 = -0.058545863698926184_wp, &
      c14 = 1.1845857563107403e-11_wp, c15 = 0.0022979985780124325_wp, &
      c16 = -0.000300863382182355_wp, &
      c17 = -3.8493266309172074e-05_wp, &
      c18 = 9.168653744674964e-10_wp, c19 = 1.3632481944285909e-06_wp, &
      c20 = 0.01794500432452963_wp, c21 = -0.0007398125503799031_wp, &
      c22 = -7.384503446750393e-09_wp, c23 = -0.058403584591688665_wp, &
      c24 = 1.906979390293771e-11_wp, c25 = 0.0024573268704237757_wp, &
      c26 = -0.00034327919114658586_wp, &
      c27 = -1.7509421027054954e-05_wp, &
      c28 = 5.215309581272079e-10_wp, c29 = 1.4719680395528758e-06_wp
contains

   pure subroutine t_air_free_row(n, s_in, p_in, x)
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
         x(i) = (c1 + p*(c2 + p*c3) + s*(c4 + w1*(c5 + w1*(c6 &
            + s*s*c7))))/(1 + p*(c8 + p*c9) + w1*s*s*c10)
      end do
   end subroutine t_air_free_row

   pure function t_air_free(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: t_air_free(n)
      call t_air_free_row(n, s, p, t_air_free)
   end function t_air_free

   pure subroutine pt_air_free_row(n, s_in, p_in, x)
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
         x(i) = (c1 + p*(c11 + p*c12) + s*(c13 + p*p*c14 + w1*(c15 &
            + w1*c16)))/(1 + p*(c17 + p*c18) + w1*s*s*c19)
      end do
   end subroutine pt_air_free_row

   pure function pt_air_free(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: pt_air_free(n)
      call pt_air_free_row(n, s, p, pt_air_free)
   end function pt_air_free

   pure subroutine ct_air_free_row(n, s_in, p_in, x)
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
         x(i) = (c20 + p*(c21 + p*c22) + s*(c23 + p*p*c24 + w1*(c25 &
            + w1*c26)))/(1 + p*(c27 + p*c28) + w1*s*s*c29)
      end do
   end subroutine ct_air_free_row

   pure function ct_air_free(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: ct_air_free(n)
      call ct_air_free_row(n, s, p, ct_air_free)
   end function ct_air_free

end module eosf_jackett06_freezing_terms_rows
