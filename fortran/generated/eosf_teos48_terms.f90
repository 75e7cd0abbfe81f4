! Generated from fortran/equations/teos48.toml.
! Change that, and run `make generate`.
module eosf_teos48_terms
   use eosf_constants, only: wp
   implicit none
   private
   public :: standard_enthalpy, standard_volume
   real(wp), parameter :: c1 = 3.0200058941722414_wp, c2 = 0.5_wp, &
      c3 = -0.9815606342467192_wp, c4 = 0.0033730447105909584_wp, &
      c5 = -1.886626017809765e-07_wp, c6 = 1.2293199345168374e-12_wp, &
      c7 = -0.0009765625_wp, c8 = 755.9887586652403_wp, &
      c9 = -0.02868627970489477_wp, c10 = -3.032493888913878e-07_wp, &
      c11 = 0.9815606342467192_wp, c12 = 0.023587668193255914_wp, &
      c13 = -0.9041172563704749_wp, c14 = 0.9041172563704749_wp, &
      c15 = 0.05346966299765921_wp, c16 = -0.7699026741943047_wp, &
      c17 = 0.7699026741943047_wp, c18 = 0.08003916427167311_wp, &
      c19 = -0.5873179542866175_wp, c20 = 0.5873179542866175_wp, &
      c21 = 0.10158371336153296_wp, c22 = -0.3678314989981802_wp, &
      c23 = 0.3678314989981802_wp, c24 = 0.1167462682691774_wp, &
      c25 = -0.1252334085114689_wp, c26 = 0.1252334085114689_wp, &
      c27 = 0.12457352290670139_wp, c28 = 0.0009765625_wp, &
      c29 = 0.7353210476279962_wp, c30 = -3.130793399949778e-05_wp, &
      c31 = -1.11901159287511e-10_wp, c32 = -1.200507748551599e-15_wp
contains

   elemental real(wp) function standard_enthalpy(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, &
         w13
      w1 = p*c2
      w2 = w1 + w1*c3
      w3 = w1 + w1*c11
      w4 = w1 + w1*c13
      w5 = w1 + w1*c14
      w6 = w1 + w1*c16
      w7 = w1 + w1*c17
      w8 = w1 + w1*c19
      w9 = w1 + w1*c20
      w10 = w1 + w1*c22
      w11 = w1 + w1*c23
      w12 = w1 + w1*c25
      w13 = w1 + w1*c26
      standard_enthalpy = (((c1 + w2*(c4 + w2*(c5 + w2*c6)))*c7/(c8 &
         + w2*(c9 + w2*c10)) + (c1 + w3*(c4 + w3*(c5 + w3*c6)))*c7/(c8 &
         + w3*(c9 + w3*c10)))*c12 + ((c1 + w4*(c4 + w4*(c5 &
         + w4*c6)))*c7/(c8 + w4*(c9 + w4*c10)) + (c1 + w5*(c4 + w5*(c5 &
         + w5*c6)))*c7/(c8 + w5*(c9 + w5*c10)))*c15 + ((c1 + w6*(c4 &
         + w6*(c5 + w6*c6)))*c7/(c8 + w6*(c9 + w6*c10)) + (c1 + w7*(c4 &
         + w7*(c5 + w7*c6)))*c7/(c8 + w7*(c9 + w7*c10)))*c18 + ((c1 &
         + w8*(c4 + w8*(c5 + w8*c6)))*c7/(c8 + w8*(c9 + w8*c10)) + (c1 &
         + w9*(c4 + w9*(c5 + w9*c6)))*c7/(c8 + w9*(c9 + w9*c10)))*c21 &
         + ((c1 + w10*(c4 + w10*(c5 + w10*c6)))*c7/(c8 + w10*(c9 &
         + w10*c10)) + (c1 + w11*(c4 + w11*(c5 + w11*c6)))*c7/(c8 &
         + w11*(c9 + w11*c10)))*c24 + ((c1 + w12*(c4 + w12*(c5 &
         + w12*c6)))*c7/(c8 + w12*(c9 + w12*c10)) + (c1 + w13*(c4 &
         + w13*(c5 + w13*c6)))*c7/(c8 + w13*(c9 + w13*c10)))*c27 &
         + c28)*p*10000
   end function standard_enthalpy

   elemental real(wp) function standard_volume(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      standard_volume = (c29 + p*(c30 + p*(c31 + p*c32)))/(c8 + p*(c9 &
         + p*c10))
   end function standard_volume

end module eosf_teos48_terms
