! Generated from fortran/thermodynamics/tables/pt_guess.toml.
! Change that, and run `make generate`.
module eosf_pt_guess_terms
   use eosf_constants, only: wp
   implicit none
   private
   public :: guess_pt_from_ct
   real(wp), parameter :: c1 = -0.01446013646344788_wp, &
      c2 = 0.9477566673794487_wp, c3 = 0.003828842955039902_wp, &
      c4 = -0.003305308995852924_wp, c5 = 0.002166591947736613_wp, &
      c6 = 0.0001062415929128982_wp, c7 = 0.003830289486850898_wp, &
      c8 = 1.247811760368034e-06_wp, c9 = 0.00065060971156358_wp
contains

   elemental real(wp) function guess_pt_from_ct(s, t)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t
      guess_pt_from_ct = (c1 + t*(c2 + t*c3) + s*(c4 + t*c5 &
         + s*c6))/(1 + t*(c7 + t*c8) + s*c9)
   end function guess_pt_from_ct

end module eosf_pt_guess_terms
