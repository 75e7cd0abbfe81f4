! Generated from fortran/equations/teos75.toml.
! Change that, and run `make generate`.
module eosf_teos75_terms
   use eosf_constants, only: wp
   implicit none
   private
   public :: standard_enthalpy, standard_volume
   real(wp), parameter :: c1 = 9.726613854843873_wp, &
      c2 = -2.252956605580465e-05_wp, c3 = 2.3769096553090426e-10_wp, &
      c4 = -1.664294869942078e-15_wp, c5 = -5.988108894465754e-21_wp, &
      c6 = -2.107876881e-25_wp, c7 = 2.8019291328571428e-30_wp, &
      c8 = 0.0009726613854843872_wp, c9 = -4.50591321116093e-09_wp, &
      c10 = 7.130728965927128e-14_wp, c11 = -6.657179479768312e-19_wp, &
      c12 = -2.994054447232877e-24_wp, c13 = -1.2647261286e-28_wp, &
      c14 = 1.961350393e-33_wp
contains

   elemental real(wp) function standard_enthalpy(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      standard_enthalpy = p*(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 &
         + p*(c6 + p*c7))))))
   end function standard_enthalpy

   elemental real(wp) function standard_volume(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      standard_volume = c8 + p*(c9 + p*(c10 + p*(c11 + p*(c12 + p*(c13 &
         + p*c14)))))
   end function standard_volume

end module eosf_teos75_terms
