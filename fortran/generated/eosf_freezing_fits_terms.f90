! Generated from fortran/thermodynamics/tables/freezing_fits.toml.
! Change that, and run `make generate`.
module eosf_freezing_fits_terms
   use eosf_constants, only: wp
   implicit none
   private
   public :: ct_air_free, t_air_free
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
      c45 = 2.96101883964073e-07_wp, c46 = 2.748444541144219e-14_wp
contains

   elemental real(wp) function ct_air_free(s, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      real(wp) :: w1
      w1 = sqrt(s)
      ct_air_free = c1 + p*(c2 + p*(c3 + p*c4)) + s*(c5 + p*(c6 &
         + p*(c7 + p*c8)) + w1*(c9 + p*(c10 + p*(c11 + p*c12)) &
         + w1*(c13 + p*(c14 + p*(c15 + p*c16)) + w1*(c17 + p*(c18 &
         + p*c19) + w1*(c20 + p*c21 + w1*(c22 + p*c23))))))
   end function ct_air_free

   elemental real(wp) function t_air_free(s, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      real(wp) :: w1
      w1 = sqrt(s)
      t_air_free = c24 + p*(c25 + p*(c26 + p*c27)) + s*(c28 + p*(c29 &
         + p*(c30 + p*c31)) + w1*(c32 + p*(c33 + p*(c34 + p*c35)) &
         + w1*(c36 + p*(c37 + p*(c38 + p*c39)) + w1*(c40 + p*(c41 &
         + p*c42) + w1*(c43 + p*c44 + w1*(c45 + p*c46))))))
   end function t_air_free

end module eosf_freezing_fits_terms
