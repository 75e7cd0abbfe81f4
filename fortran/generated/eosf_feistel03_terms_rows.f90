! Generated from fortran/thermodynamics/tables/feistel03.toml.
! Change that, and run `make generate`.
module eosf_feistel03_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: entropy, entropy_row, entropy_by_t, entropy_by_t_row, &
      entropy_by_p, entropy_by_p_row, surface_entropy, &
      surface_entropy_row, surface_entropy_by_t, &
      surface_entropy_by_t_row, potential_enthalpy, &
      potential_enthalpy_row, potential_enthalpy_by_t, &
      potential_enthalpy_by_t_row
   real(wp), parameter :: c1 = -0.147644587129559_wp, &
      c2 = 0.000677459512960155_wp, c3 = -1.9403840290327526e-07_wp, &
      c4 = 4.9128137720305e-12_wp, c5 = -7.244913157354375e-17_wp, &
      c6 = 5.332252087958175e-22_wp, c7 = 15.44723241629875_wp, &
      c8 = -0.00018187955675585_wp, c9 = 9.456979822116988e-09_wp, &
      c10 = -3.4184957790441e-13_wp, c11 = 6.945050797715225e-18_wp, &
      c12 = -5.430258398964962e-23_wp, c13 = -0.034534743944606816_wp, &
      c14 = 3.1523802334925156e-06_wp, &
      c15 = -2.340751831964775e-10_wp, &
      c16 = 1.1228687374425563e-14_wp, &
      c17 = -2.287558680908775e-19_wp, c18 = 7.795645603542422e-25_wp, &
      c19 = 0.00023154052567759062_wp, &
      c20 = -6.218256959483938e-08_wp, c21 = 4.715865322216812e-12_wp, &
      c22 = -2.3780683083412657e-16_wp, &
      c23 = 4.121068394262531e-21_wp, &
      c24 = -2.8332965129031786e-06_wp, &
      c25 = 9.502847198124756e-10_wp, c26 = -5.884797602637939e-14_wp, &
      c27 = 2.6988430290046483e-18_wp, &
      c28 = -3.1649934964708055e-23_wp, &
      c29 = 2.7809157204224416e-08_wp, &
      c30 = -9.303426806276148e-12_wp, c31 = 3.265097419049692e-16_wp, &
      c32 = -1.196866028053875e-20_wp, &
      c33 = -1.303449417368023e-10_wp, &
      c34 = 4.1148418186959436e-14_wp, &
      c35 = -4.5569783108440375e-05_wp, &
      c36 = 2.1497306435097564e-09_wp, c37 = -7.7929794447655e-14_wp, &
      c38 = 1.9785602741295624e-18_wp, &
      c39 = -4.404117520721556e-23_wp, c40 = -0.02904562553044028_wp, &
      c41 = 2.689888449324928e-06_wp, &
      c42 = -1.0544047820917719e-10_wp, &
      c43 = 5.5723298814886874e-15_wp, c44 = -1.3813761197125e-19_wp, &
      c45 = 2.4750048350365064e-24_wp, c46 = 0.0003051882258376676_wp, &
      c47 = -8.135681415624234e-08_wp, c48 = 2.401050491776207e-12_wp, &
      c49 = -1.330801146569461e-16_wp, &
      c50 = 1.3040945428876524e-21_wp, &
      c51 = -3.7951669049156366e-06_wp, &
      c52 = 1.1630028983874491e-09_wp, &
      c53 = -2.9189898882326564e-14_wp, &
      c54 = 1.4252848398499532e-18_wp, c55 = 2.128593557388916e-08_wp, &
      c56 = 1.7322565807797908e-06_wp, &
      c57 = -8.221170162022575e-11_wp, &
      c58 = 2.9135511170470656e-15_wp, c59 = 0.0007842457373942386_wp, &
      c60 = -1.892712444792085e-07_wp, c61 = 2.677645082683541e-12_wp, &
      c62 = -1.266880013709514e-16_wp, &
      c63 = -1.2511356648716581e-05_wp, &
      c64 = 8.529254512882893e-09_wp, c65 = 1.0431889226155844e-07_wp, &
      c66 = -1.448750493430845e-10_wp, &
      c67 = 3.5419306017629534e-08_wp, c68 = -0.06906948788921363_wp, &
      c69 = 6.304760466985031e-06_wp, c70 = -4.68150366392955e-10_wp, &
      c71 = 2.2457374748851126e-14_wp, c72 = -4.57511736181755e-19_wp, &
      c73 = 1.5591291207084843e-24_wp, c74 = 0.0006946215770327719_wp, &
      c75 = -1.8654770878451811e-07_wp, &
      c76 = 1.4147595966650437e-11_wp, &
      c77 = -7.134204925023797e-16_wp, &
      c78 = 1.2363205182787594e-20_wp, &
      c79 = -1.1333186051612714e-05_wp, &
      c80 = 3.801138879249902e-09_wp, &
      c81 = -2.3539190410551756e-13_wp, &
      c82 = 1.0795372116018593e-17_wp, &
      c83 = -1.2659973985883222e-22_wp, &
      c84 = 1.390457860211221e-07_wp, &
      c85 = -4.6517134031380736e-11_wp, &
      c86 = 1.6325487095248461e-15_wp, &
      c87 = -5.984330140269375e-20_wp, &
      c88 = -7.820696504208138e-10_wp, &
      c89 = 2.4689050912175663e-13_wp, c90 = 0.0006103764516753352_wp, &
      c91 = -1.6271362831248468e-07_wp, &
      c92 = 4.802100983552414e-12_wp, c93 = -2.661602293138922e-16_wp, &
      c94 = 2.608189085775305e-21_wp, c95 = -1.138550071474691e-05_wp, &
      c96 = 3.4890086951623476e-09_wp, &
      c97 = -8.756969664697969e-14_wp, &
      c98 = 4.2758545195498595e-18_wp, c99 = 8.514374229555664e-08_wp, &
      c100 = -2.5022713297433162e-05_wp
   real(wp), parameter :: c101 = 1.7058509025765786e-08_wp, &
      c102 = 3.129566767846753e-07_wp, &
      c103 = -4.346251480292535e-10_wp, &
      c104 = -3.880768058065505e-07_wp, &
      c105 = 1.47384413160915e-11_wp, c106 = -2.89796526294175e-16_wp, &
      c107 = 2.6661260439790875e-21_wp, &
      c108 = 1.8913959644233976e-08_wp, &
      c109 = -1.02554873371323e-12_wp, c110 = 2.77802031908609e-17_wp, &
      c111 = -2.7151291994824815e-22_wp, &
      c112 = 3.368606212327669e-14_wp, c113 = -9.1502347236351e-19_wp, &
      c114 = 3.897822801771211e-24_wp, &
      c115 = 9.431730644433624e-12_wp, &
      c116 = 1.6484273577050125e-20_wp, &
      c117 = -1.1769595205275878e-13_wp, &
      c118 = 8.096529087013946e-18_wp, &
      c119 = 6.530194838099384e-16_wp, &
      c120 = -3.590598084161625e-20_wp, &
      c121 = 4.299461287019513e-09_wp, &
      c122 = -2.33789383342965e-13_wp, c123 = 7.91424109651825e-18_wp, &
      c124 = -2.2020587603607783e-22_wp, &
      c125 = -2.1088095641835438e-10_wp, &
      c126 = 1.6716989644466063e-14_wp, c127 = -5.52550447885e-19_wp, &
      c128 = 1.2375024175182531e-23_wp, &
      c129 = -3.992403439708383e-16_wp, &
      c130 = 5.21637817155061e-21_wp, &
      c131 = -5.837979776465313e-14_wp, &
      c132 = -1.644234032404515e-10_wp, &
      c133 = 8.740653351141196e-15_wp, &
      c134 = 5.355290165367082e-12_wp, &
      c135 = -3.800640041128542e-16_wp, c136 = 61.013624165232955_wp, &
      c137 = 4219.4115345120035_wp, c138 = -1.7095491003199776_wp, &
      c139 = 0.040222131959096005_wp, &
      c140 = -0.0006002595482413103_wp, &
      c141 = 5.329434080011357e-06_wp, &
      c142 = -1.242942316522054e-08_wp, &
      c143 = -1.1172423577440198e-10_wp, c144 = 10.407878229435974_wp, &
      c145 = -7.933812613639763_wp, c146 = 0.06883935112233874_wp, &
      c147 = -0.0008331910228525943_wp, &
      c148 = 2.967878123321097e-06_wp, &
      c149 = 1.7028748459111328e-08_wp, c150 = 3.7076890518294383_wp, &
      c151 = 0.2142167231692363_wp, c152 = -0.003025354199899815_wp, &
      c153 = 2.0153800988766964e-05_wp, &
      c154 = 7.823916919616883e-08_wp, c155 = -1.9627723621918418_wp, &
      c156 = 0.29400981563974965_wp, c157 = -0.02750214189288639_wp, &
      c158 = 0.0010241964508292307_wp, c159 = -3.4190982006399553_wp, &
      c160 = 0.12066639587728802_wp, c161 = -0.0024010381929652413_wp, &
      c162 = 2.6647170400056787e-05_wp, &
      c163 = -7.457653899132325e-08_wp, c164 = 0.1376787022446775_wp, &
      c165 = -0.0024995730685577833_wp, &
      c166 = 1.1871512493284388e-05_wp, &
      c167 = -0.00605070839979963_wp, c168 = 6.0461402966300894e-05_wp
contains

   pure subroutine entropy_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         x(i) = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*c6)))) + t*(c7 &
            + p*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))) + t*(c13 &
            + p*(c14 + p*(c15 + p*(c16 + p*(c17 + p*c18)))) + t*(c19 &
            + p*(c20 + p*(c21 + p*(c22 + p*c23))) + t*(c24 + p*(c25 &
            + p*(c26 + p*(c27 + p*c28))) + t*(c29 + p*(c30 + p*(c31 &
            + p*c32)) + t*(c33 + p*c34)))))) + s*(p*(c35 + p*(c36 &
            + p*(c37 + p*(c38 + p*c39)))) + 0 + t*(c40 + p*(c41 &
            + p*(c42 + p*(c43 + p*(c44 + p*c45)))) + t*(c46 + p*(c47 &
            + p*(c48 + p*(c49 + p*c50))) + t*(c51 + p*(c52 + p*(c53 &
            + p*c54)) + t*c55))) + w1*(p*(c56 + p*(c57 + p*c58)) + 0 &
            + t*(c59 + p*(c60 + p*(c61 + p*c62)) + t*(c63 + p*c64 &
            + t*(c65 + p*c66))) + w1*(p*c67)))
      end do
   end subroutine entropy_row

   pure function entropy(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: entropy(n)
      call entropy_row(n, s, t, p, entropy)
   end function entropy

   pure subroutine entropy_by_t_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         x(i) = c7 + p*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))) &
            + t*(c68 + p*(c69 + p*(c70 + p*(c71 + p*(c72 + p*c73)))) &
            + t*(c74 + p*(c75 + p*(c76 + p*(c77 + p*c78))) + t*(c79 &
            + p*(c80 + p*(c81 + p*(c82 + p*c83))) + t*(c84 + p*(c85 &
            + p*(c86 + p*c87)) + t*(c88 + p*c89))))) + s*(c40 + p*(c41 &
            + p*(c42 + p*(c43 + p*(c44 + p*c45)))) + t*(c90 + p*(c91 &
            + p*(c92 + p*(c93 + p*c94))) + t*(c95 + p*(c96 + p*(c97 &
            + p*c98)) + t*c99)) + sqrt(s)*(c59 + p*(c60 + p*(c61 &
            + p*c62)) + t*(c100 + p*c101 + t*(c102 + p*c103))))
      end do
   end subroutine entropy_by_t_row

   pure function entropy_by_t(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: entropy_by_t(n)
      call entropy_by_t_row(n, s, t, p, entropy_by_t)
   end function entropy_by_t

   pure subroutine entropy_by_p_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         x(i) = c2 + p*(c104 + p*(c105 + p*(c106 + p*c107))) + t*(c8 &
            + p*(c108 + p*(c109 + p*(c110 + p*c111))) + t*(c14 &
            + p*(c70 + p*(c112 + p*(c113 + p*c114))) + t*(c20 &
            + p*(c115 + p*(c77 + p*c116)) + t*(c25 + p*(c117 + p*(c118 &
            + p*c83)) + t*(c30 + p*(c119 + p*c120) + t*c34))))) &
            + s*(c35 + p*(c121 + p*(c122 + p*(c123 + p*c124))) &
            + t*(c41 + p*(c125 + p*(c126 + p*(c127 + p*c128))) &
            + t*(c47 + p*(c92 + p*(c129 + p*c130)) + t*(c52 + p*(c131 &
            + p*c98)))) + w1*(c56 + p*(c132 + p*c133) + t*(c60 &
            + p*(c134 + p*c135) + t*(c64 + t*c66)) + w1*c67))
      end do
   end subroutine entropy_by_p_row

   pure function entropy_by_p(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: entropy_by_p(n)
      call entropy_by_p_row(n, s, t, p, entropy_by_p)
   end function entropy_by_p

   pure subroutine surface_entropy_row(n, s_in, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         x(i) = c1 + t*(c7 + t*(c13 + t*(c19 + t*(c24 + t*(c29 &
            + t*c33))))) + s*(t*(c40 + t*(c46 + t*(c51 + t*c55))) &
            + sqrt(s)*(t*(c59 + t*(c63 + t*c65))))
      end do
   end subroutine surface_entropy_row

   pure function surface_entropy(n, s, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t
      real(wp) :: surface_entropy(n)
      call surface_entropy_row(n, s, t, surface_entropy)
   end function surface_entropy

   pure subroutine surface_entropy_by_t_row(n, s_in, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         x(i) = c7 + t*(c68 + t*(c74 + t*(c79 + t*(c84 + t*c88)))) &
            + s*(c40 + t*(c90 + t*(c95 + t*c99)) + sqrt(s)*(c59 &
            + t*(c100 + t*c102)))
      end do
   end subroutine surface_entropy_by_t_row

   pure function surface_entropy_by_t(n, s, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t
      real(wp) :: surface_entropy_by_t(n)
      call surface_entropy_by_t_row(n, s, t, surface_entropy_by_t)
   end function surface_entropy_by_t

   pure subroutine potential_enthalpy_row(n, s_in, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         x(i) = c136 + t*(c137 + t*(c138 + t*(c139 + t*(c140 + t*(c141 &
            + t*(c142 + t*c143)))))) + s*(c144 + t*(c145 + t*(c146 &
            + t*(c147 + t*(c148 + t*c149)))) + w1*(c150 + t*(c151 &
            + t*(c152 + t*(c153 + t*c154))) + w1*(c155 + w1*(c156 &
            + w1*(c157 + w1*c158)))))
      end do
   end subroutine potential_enthalpy_row

   pure function potential_enthalpy(n, s, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t
      real(wp) :: potential_enthalpy(n)
      call potential_enthalpy_row(n, s, t, potential_enthalpy)
   end function potential_enthalpy

   pure subroutine potential_enthalpy_by_t_row(n, s_in, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         x(i) = c137 + t*(c159 + t*(c160 + t*(c161 + t*(c162 + t*(c163 &
            + t*c88))))) + s*(c145 + t*(c164 + t*(c165 + t*(c166 &
            + t*c99))) + sqrt(s)*(c151 + t*(c167 + t*(c168 &
            + t*c102))))
      end do
   end subroutine potential_enthalpy_by_t_row

   pure function potential_enthalpy_by_t(n, s, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t
      real(wp) :: potential_enthalpy_by_t(n)
      call potential_enthalpy_by_t_row(n, s, t, &
         potential_enthalpy_by_t)
   end function potential_enthalpy_by_t

end module eosf_feistel03_terms_rows
