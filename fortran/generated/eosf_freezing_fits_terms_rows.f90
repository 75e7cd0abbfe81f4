! Generated from fortran/thermodynamics/tables/freezing_fits.toml.
! Change that, and run `make generate`.
module eosf_freezing_fits_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: ct_air_free, ct_air_free_row, t_air_free, t_air_free_row, &
      ct_air_free_s, ct_air_free_s_row, ct_air_free_p, &
      ct_air_free_p_row, t_air_free_s, t_air_free_s_row, t_air_free_p, &
      t_air_free_p_row
   real(wp), parameter :: c1 = 0.017947064327968738_wp, &
      c2 = -0.0007389420998107498_wp, c3 = -2.110913185058476e-08_wp, &
      c4 = 2.295491578006229e-13_wp, c5 = -0.06076099099929818_wp, &
      c6 = -9.891538123307282e-07_wp, c7 = 3.831132432071728e-11_wp, &
      c8 = -7.997496801694032e-15_wp, c9 = 0.004883198653547851_wp, &
      c10 = -8.987150128406497e-09_wp, c11 = 1.065556599652796e-11_wp, &
      c12 = 8.756340772729538e-16_wp, c13 = -0.001188081601230542_wp, &
      c14 = 1.054318231187074e-08_wp, c15 = -2.078616693017569e-12_wp, &
      c16 = 1.338002171109174e-17_wp, c17 = 0.0001334658511480257_wp, &
      c18 = 3.850133554097069e-10_wp, c19 = 1.596435439942262e-13_wp, &
      c20 = -8.722761043208606e-06_wp, &
      c21 = -2.079022768390933e-10_wp, c22 = 2.082038908808201e-07_wp, &
      c23 = 1.242891021876471e-11_wp, c24 = 0.002519_wp, &
      c25 = -0.0007433320943962606_wp, &
      c26 = -1.561578562479883e-08_wp, c27 = 4.073774363480365e-14_wp, &
      c28 = -0.05946302841607319_wp, c29 = 1.158414435887717e-08_wp, &
      c30 = -1.12318691562826e-11_wp, c31 = 4.140574258089767e-16_wp, &
      c32 = 0.004136051661346983_wp, c33 = -4.122639292422863e-08_wp, &
      c34 = 2.021682115652684e-12_wp, c35 = -2.812172968619369e-16_wp, &
      c36 = -0.001115150523403847_wp, c37 = 5.715012685553502e-09_wp, &
      c38 = -1.205825928146808e-14_wp, c39 = 2.349147739749606e-17_wp, &
      c40 = 0.0001476878746184548_wp, c41 = -6.034228641903586e-10_wp, &
      c42 = -1.204395563789007e-14_wp, &
      c43 = -1.088873263630961e-05_wp, c44 = 1.87724447402375e-12_wp, &
      c45 = 2.96101883964073e-07_wp, c46 = 2.748444541144219e-14_wp, &
      c47 = 0.007324797980321776_wp, c48 = -1.3480725192609744e-08_wp, &
      c49 = 1.598334899479194e-11_wp, c50 = 1.3134511159094307e-15_wp, &
      c51 = -0.002376163202461084_wp, c52 = 2.108636462374148e-08_wp, &
      c53 = -4.157233386035138e-12_wp, c54 = 2.676004342218348e-17_wp, &
      c55 = 0.00033366462787006427_wp, c56 = 9.625333885242672e-10_wp, &
      c57 = 3.991088599855655e-13_wp, c58 = -2.616828312962582e-05_wp, &
      c59 = -6.237068305172799e-10_wp, c60 = 7.287136180828704e-07_wp, &
      c61 = 4.350118576567649e-11_wp, c62 = -4.221826370116952e-08_wp, &
      c63 = 6.886474734018687e-13_wp, c64 = 7.662264864143456e-11_wp, &
      c65 = -2.3992490405082095e-14_wp, &
      c66 = 2.131113199305592e-11_wp, c67 = 2.6269022318188613e-15_wp, &
      c68 = 4.014006513327522e-17_wp, c69 = 3.192870879884524e-13_wp, &
      c70 = 0.006204077492020474_wp, c71 = -6.183958938634295e-08_wp, &
      c72 = 3.032523173479026e-12_wp, &
      c73 = -4.2182594529290537e-16_wp, &
      c74 = -0.002230301046807694_wp, c75 = 1.1430025371107003e-08_wp, &
      c76 = -2.411651856293616e-14_wp, c77 = 4.698295479499212e-17_wp, &
      c78 = 0.000369219686546137_wp, c79 = -1.5085571604758964e-09_wp, &
      c80 = -3.010988909472517e-14_wp, &
      c81 = -3.266619790892883e-05_wp, c82 = 5.63173342207125e-12_wp, &
      c83 = 1.0363565938742554e-06_wp, c84 = 9.619555894004766e-14_wp, &
      c85 = -3.123157124959766e-08_wp, &
      c86 = 1.2221323090441096e-13_wp, c87 = -2.24637383125652e-11_wp, &
      c88 = 1.2421722774269302e-15_wp, c89 = 4.043364231305368e-12_wp, &
      c90 = -8.436518905858107e-16_wp, c91 = 7.047443219248818e-17_wp, &
      c92 = -2.408791127578014e-14_wp
contains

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
         x(i) = c1 + p*(c2 + p*(c3 + p*c4)) + s*(c5 + p*(c6 + p*(c7 &
            + p*c8)) + w1*(c9 + p*(c10 + p*(c11 + p*c12)) + w1*(c13 &
            + p*(c14 + p*(c15 + p*c16)) + w1*(c17 + p*(c18 + p*c19) &
            + w1*(c20 + p*c21 + w1*(c22 + p*c23))))))
      end do
   end subroutine ct_air_free_row

   pure function ct_air_free(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: ct_air_free(n)
      call ct_air_free_row(n, s, p, ct_air_free)
   end function ct_air_free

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
         x(i) = c24 + p*(c25 + p*(c26 + p*c27)) + s*(c28 + p*(c29 &
            + p*(c30 + p*c31)) + w1*(c32 + p*(c33 + p*(c34 + p*c35)) &
            + w1*(c36 + p*(c37 + p*(c38 + p*c39)) + w1*(c40 + p*(c41 &
            + p*c42) + w1*(c43 + p*c44 + w1*(c45 + p*c46))))))
      end do
   end subroutine t_air_free_row

   pure function t_air_free(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: t_air_free(n)
      call t_air_free_row(n, s, p, t_air_free)
   end function t_air_free

   pure subroutine ct_air_free_s_row(n, s_in, p_in, x)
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
         x(i) = c5 + p*(c6 + p*(c7 + p*c8)) + w1*(c47 + p*(c48 &
            + p*(c49 + p*c50)) + w1*(c51 + p*(c52 + p*(c53 + p*c54)) &
            + w1*(c55 + p*(c56 + p*c57) + w1*(c58 + p*c59 + w1*(c60 &
            + p*c61)))))
      end do
   end subroutine ct_air_free_s_row

   pure function ct_air_free_s(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: ct_air_free_s(n)
      call ct_air_free_s_row(n, s, p, ct_air_free_s)
   end function ct_air_free_s

   pure subroutine ct_air_free_p_row(n, s_in, p_in, x)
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
         x(i) = c2 + p*(c62 + p*c63) + s*(c6 + p*(c64 + p*c65) &
            + w1*(c10 + p*(c66 + p*c67) + w1*(c14 + p*(c53 + p*c68) &
            + w1*(c18 + p*c69 + w1*(c21 + w1*c23)))))
      end do
   end subroutine ct_air_free_p_row

   pure function ct_air_free_p(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: ct_air_free_p(n)
      call ct_air_free_p_row(n, s, p, ct_air_free_p)
   end function ct_air_free_p

   pure subroutine t_air_free_s_row(n, s_in, p_in, x)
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
         x(i) = c28 + p*(c29 + p*(c30 + p*c31)) + w1*(c70 + p*(c71 &
            + p*(c72 + p*c73)) + w1*(c74 + p*(c75 + p*(c76 + p*c77)) &
            + w1*(c78 + p*(c79 + p*c80) + w1*(c81 + p*c82 + w1*(c83 &
            + p*c84)))))
      end do
   end subroutine t_air_free_s_row

   pure function t_air_free_s(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: t_air_free_s(n)
      call t_air_free_s_row(n, s, p, t_air_free_s)
   end function t_air_free_s

   pure subroutine t_air_free_p_row(n, s_in, p_in, x)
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
         x(i) = c25 + p*(c85 + p*c86) + s*(c29 + p*(c87 + p*c88) &
            + w1*(c33 + p*(c89 + p*c90) + w1*(c37 + p*(c76 + p*c91) &
            + w1*(c41 + p*c92 + w1*(c44 + w1*c46)))))
      end do
   end subroutine t_air_free_p_row

   pure function t_air_free_p(n, s, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, p
      real(wp) :: t_air_free_p(n)
      call t_air_free_p_row(n, s, p, t_air_free_p)
   end function t_air_free_p

end module eosf_freezing_fits_terms_rows
