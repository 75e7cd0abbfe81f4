! Generated from fortran/thermodynamics/tables/ice.toml.
! Change that, and run `make generate`.
module eosf_ice_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: ice, ice_row, ice_t, ice_t_row, ice_p, ice_p_row
   real(wp), parameter :: c1 = 98.26759840298105_wp, &
      c2 = 10.908434429264352_wp, c3 = -6.42424123198809e-06_wp, &
      c4 = 1.4846724815033347e-11_wp, c5 = -3.975629919119232e-17_wp, &
      c6 = 1220.788661299953_wp, c7 = 0.001743608249608496_wp, &
      c8 = -1.0724245502893338e-08_wp, c9 = -3.8379925557833756_wp, &
      c10 = 2.768994025100073e-06_wp, c11 = -9.497125486073903e-12_wp, &
      c12 = 0.0001838016134476062_wp, &
      c13 = -4.1397459021931456e-09_wp, &
      c14 = 3.7694095912243985e-14_wp, &
      c15 = -7.723800658811547e-07_wp, c16 = 8.713996720962358e-12_wp, &
      c17 = -8.62033443404907e-17_wp, c18 = 2.973330813706812e-09_wp, &
      c19 = -1.366847585986164e-14_wp, &
      c20 = 1.6678381813408198e-19_wp, &
      c21 = -1.0370461038870677e-11_wp, &
      c22 = -7.065947325968429e-18_wp, &
      c23 = -1.2809613538397054e-22_wp, &
      c24 = 3.1521465097063606e-14_wp, &
      c25 = 2.0462626687721003e-19_wp, &
      c26 = -1.1244128123986474e-24_wp, &
      c27 = -7.405442482963885e-17_wp, &
      c28 = -1.2564194792852553e-21_wp, &
      c29 = 9.037094332278005e-27_wp, c30 = 6.042076195330368e-20_wp, &
      c31 = 5.6805219701281e-24_wp, c32 = -4.569758268135348e-29_wp, &
      c33 = 6.991507268475479e-22_wp, &
      c34 = -2.0923216762821368e-26_wp, &
      c35 = 1.8435832070529825e-31_wp, &
      c36 = -6.022662902183327e-24_wp, c37 = 6.007626426081474e-29_wp, &
      c38 = -5.984509475576335e-34_wp, c39 = 3.269659922707624e-26_wp, &
      c40 = -9.331378053480787e-32_wp, &
      c41 = 1.3286072774168076e-36_wp, &
      c42 = -1.4068966522261335e-28_wp, &
      c43 = -3.3576676439952466e-34_wp, &
      c44 = 3.734963730340112e-40_wp, c45 = 4.864811183574449e-31_wp, &
      c46 = 4.17799967514633e-36_wp, c47 = -2.624700216030826e-41_wp, &
      c48 = -7.675985111566751_wp, c49 = 5.537988050200146e-06_wp, &
      c50 = -1.8994250972147806e-11_wp, &
      c51 = 0.0005514048403428186_wp, &
      c52 = -1.2419237706579438e-08_wp, &
      c53 = 1.1308228773673196e-13_wp, &
      c54 = -3.089520263524619e-06_wp, c55 = 3.485598688384943e-11_wp, &
      c56 = -3.448133773619628e-16_wp, c57 = 1.486665406853406e-08_wp, &
      c58 = -6.83423792993082e-14_wp, c59 = 8.339190906704098e-19_wp, &
      c60 = -6.222276623322406e-11_wp, &
      c61 = -4.239568395581058e-17_wp, &
      c62 = -7.685768123038233e-22_wp, &
      c63 = 2.2065025567944525e-13_wp, &
      c64 = 1.4323838681404702e-18_wp, &
      c65 = -7.870889686790531e-24_wp, &
      c66 = -5.924353986371108e-16_wp, &
      c67 = -1.0051355834282042e-20_wp, &
      c68 = 7.229675465822404e-26_wp, c69 = 5.437868575797331e-19_wp, &
      c70 = 5.1124697731152896e-23_wp, &
      c71 = -4.112782441321813e-28_wp, c72 = 6.99150726847548e-21_wp, &
      c73 = -2.092321676282137e-25_wp, &
      c74 = 1.8435832070529824e-30_wp, &
      c75 = -6.624929192401661e-23_wp, c76 = 6.608389068689622e-28_wp, &
      c77 = -6.582960423133968e-33_wp, &
      c78 = 3.9235919072491486e-25_wp, &
      c79 = -1.1197653664176945e-30_wp, &
      c80 = 1.5943287329001693e-35_wp, &
      c81 = -1.8289656478939733e-27_wp, &
      c82 = -4.364967937193821e-33_wp, &
      c83 = 4.8554528494421455e-39_wp, c84 = 6.810735657004229e-30_wp, &
      c85 = 5.849199545204862e-35_wp, c86 = -3.674580302443156e-40_wp, &
      c87 = -1.284848246397618e-05_wp, c88 = 4.454017444510004e-11_wp, &
      c89 = -1.5902519676476928e-16_wp, &
      c90 = -2.1448491005786677e-08_wp, &
      c91 = 7.538819182448797e-14_wp, c92 = -1.724066886809814e-16_wp, &
      c93 = 3.3356763626816396e-19_wp, &
      c94 = -2.561922707679411e-22_wp, &
      c95 = -2.2488256247972948e-24_wp, &
      c96 = 1.807418866455601e-26_wp, c97 = -9.139516536270696e-29_wp, &
      c98 = 3.687166414105965e-31_wp, c99 = -1.196901895115267e-33_wp, &
      c100 = 2.6572145548336152e-36_wp
   real(wp), parameter :: c101 = 7.469927460680224e-40_wp, &
      c102 = -5.249400432061652e-41_wp
contains

   pure subroutine ice_row(n, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: t, p
      integer :: i
      !GCC$ vector
      do i = 1, n
         t = t_in(i)
         p = p_in(i)
         x(i) = c1 + p*(c2 + p*(c3 + p*(c4 + p*c5))) + t*(c6 + p*(c7 &
            + p*c8) + t*(c9 + p*(c10 + p*c11) + t*(c12 + p*(c13 &
            + p*c14) + t*(c15 + p*(c16 + p*c17) + t*(c18 + p*(c19 &
            + p*c20) + t*(c21 + p*(c22 + p*c23) + t*(c24 + p*(c25 &
            + p*c26) + t*(c27 + p*(c28 + p*c29) + t*(c30 + p*(c31 &
            + p*c32) + t*(c33 + p*(c34 + p*c35) + t*(c36 + p*(c37 &
            + p*c38) + t*(c39 + p*(c40 + p*c41) + t*(c42 + p*(c43 &
            + p*c44) + t*(c45 + p*(c46 + p*c47)))))))))))))))
      end do
   end subroutine ice_row

   pure function ice(n, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: t, p
      real(wp) :: ice(n)
      call ice_row(n, t, p, ice)
   end function ice

   pure subroutine ice_t_row(n, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: t, p
      integer :: i
      !GCC$ vector
      do i = 1, n
         t = t_in(i)
         p = p_in(i)
         x(i) = c6 + p*(c7 + p*c8) + t*(c48 + p*(c49 + p*c50) + t*(c51 &
            + p*(c52 + p*c53) + t*(c54 + p*(c55 + p*c56) + t*(c57 &
            + p*(c58 + p*c59) + t*(c60 + p*(c61 + p*c62) + t*(c63 &
            + p*(c64 + p*c65) + t*(c66 + p*(c67 + p*c68) + t*(c69 &
            + p*(c70 + p*c71) + t*(c72 + p*(c73 + p*c74) + t*(c75 &
            + p*(c76 + p*c77) + t*(c78 + p*(c79 + p*c80) + t*(c81 &
            + p*(c82 + p*c83) + t*(c84 + p*(c85 + p*c86))))))))))))))
      end do
   end subroutine ice_t_row

   pure function ice_t(n, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: t, p
      real(wp) :: ice_t(n)
      call ice_t_row(n, t, p, ice_t)
   end function ice_t

   pure subroutine ice_p_row(n, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: t, p
      integer :: i
      !GCC$ vector
      do i = 1, n
         t = t_in(i)
         p = p_in(i)
         x(i) = c2 + p*(c87 + p*(c88 + p*c89)) + t*(c7 + p*c90 &
            + t*(c10 + p*c50 + t*(c13 + p*c91 + t*(c16 + p*c92 &
            + t*(c19 + p*c93 + t*(c22 + p*c94 + t*(c25 + p*c95 &
            + t*(c28 + p*c96 + t*(c31 + p*c97 + t*(c34 + p*c98 &
            + t*(c37 + p*c99 + t*(c40 + p*c100 + t*(c43 + p*c101 &
            + t*(c46 + p*c102))))))))))))))
      end do
   end subroutine ice_p_row

   pure function ice_p(n, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: t, p
      real(wp) :: ice_p(n)
      call ice_p_row(n, t, p, ice_p)
   end function ice_p

end module eosf_ice_terms_rows
