! Generated from fortran/equations/mdjwf03.toml.
! Change that, and run `make generate`.
module eosf_mdjwf03_terms
   use eosf_constants, only: wp
   implicit none
   private
   public :: numerator
   real(wp), parameter :: c1 = 999.843699_wp, c2 = 0.0104004591_wp, &
      c3 = -3.24041825e-08_wp, c4 = 7.3521284_wp, &
      c5 = -0.0545928211_wp, c6 = 1.03970529e-07_wp, &
      c7 = -1.2386936e-11_wp, c8 = 0.000398476704_wp, &
      c9 = 2.96938239_wp, c10 = 5.1876188e-06_wp, &
      c11 = -0.00723268813_wp, c12 = 0.00212382341_wp
contains

   elemental real(wp) function numerator(s, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      numerator = c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
         + t*c8)) + s*(c9 + p*c10 + t*c11 + s*c12)
   end function numerator

end module eosf_mdjwf03_terms
