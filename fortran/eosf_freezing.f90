!> Freezing points from Jackett et al. (2006), as in-situ, potential and
!> Conservative Temperature, for salinity 0 to 42 and 0 to 5000 dbar.
!> Water is air-free unless `saturated`. Each bound is a linear function
!> that the air-saturated freezing point never exceeds.
module eosf_freezing
   use eosf_constants, only: wp, standard_sp
   use eosf_terms, only: term_t, scaling_t, undifferentiated
   implicit none
   private
   public :: t_freezing, pt_freezing, ct_freezing, kernel_freezing
   public :: t_freezing_bound, pt_freezing_bound, ct_freezing_bound

   type(scaling_t), parameter :: scaling = scaling_t()
   !> A numerator's part also names its kind of temperature.
   integer, parameter, public :: t_num = 1, pt_num = 3, ct_num = 5
   integer, parameter :: t_den = 2, pt_den = 4, ct_den = 6
   type(term_t), parameter :: table(*) = [ &
      term_t(t_num, 0, 0, 0,  2.5180516744541290e-3_wp), &
      term_t(t_num, 2, 0, 0, -5.8946669548576310e-2_wp), &
      term_t(t_num, 3, 0, 0,  2.4811422319110776e-3_wp), &
      term_t(t_num, 4, 0, 0, -3.1930091631496098e-4_wp), &
      term_t(t_num, 8, 0, 0,  1.5637174143955485e-8_wp), &
      term_t(t_num, 0, 0, 1, -7.4276961814810053e-4_wp), &
      term_t(t_num, 0, 0, 2, -1.4312216596227918e-8_wp), &
      term_t(t_den, 0, 0, 0,  1.0_wp), &
      term_t(t_den, 5, 0, 0, -4.3301568126998630e-7_wp), &
      term_t(t_den, 0, 0, 1, -1.9625518786831890e-6_wp), &
      term_t(t_den, 0, 0, 2,  7.0588565064816584e-11_wp), &
      term_t(pt_num, 0, 0, 0,  2.5180516744541290e-3_wp), &
      term_t(pt_num, 2, 0, 0, -5.8545863698926184e-2_wp), &
      term_t(pt_num, 3, 0, 0,  2.2979985780124325e-3_wp), &
      term_t(pt_num, 4, 0, 0, -3.0086338218235500e-4_wp), &
      term_t(pt_num, 0, 0, 1, -7.0023530029351803e-4_wp), &
      term_t(pt_num, 0, 0, 2,  8.4149607219833806e-9_wp), &
      term_t(pt_num, 2, 0, 2,  1.1845857563107403e-11_wp), &
      term_t(pt_den, 0, 0, 0,  1.0_wp), &
      term_t(pt_den, 5, 0, 0,  1.3632481944285909e-6_wp), &
      term_t(pt_den, 0, 0, 1, -3.8493266309172074e-5_wp), &
      term_t(pt_den, 0, 0, 2,  9.1686537446749641e-10_wp), &
      term_t(ct_num, 0, 0, 0,  1.7945004324529630e-2_wp), &
      term_t(ct_num, 2, 0, 0, -5.8403584591688665e-2_wp), &
      term_t(ct_num, 3, 0, 0,  2.4573268704237757e-3_wp), &
      term_t(ct_num, 4, 0, 0, -3.4327919114658586e-4_wp), &
      term_t(ct_num, 0, 0, 1, -7.3981255037990307e-4_wp), &
      term_t(ct_num, 0, 0, 2, -7.3845034467503930e-9_wp), &
      term_t(ct_num, 2, 0, 2,  1.9069793902937708e-11_wp), &
      term_t(ct_den, 0, 0, 0,  1.0_wp), &
      term_t(ct_den, 5, 0, 0,  1.4719680395528758e-6_wp), &
      term_t(ct_den, 0, 0, 1, -1.7509421027054954e-5_wp), &
      term_t(ct_den, 0, 0, 2,  5.2153095812720787e-10_wp)]

   !> What dissolved air adds, in mK: a constant and a term in s/35.
   real(wp), parameter :: air(2) = [-2.518051674454129_wp, 0.5_wp]
   real(wp), parameter :: air_ct(2) = &
      [-2.661425530980574_wp, 0.6605965974083444_wp]

contains

   elemental real(wp) function t_freezing(s, p, saturated)
      real(wp), intent(in) :: s, p
      logical, intent(in), optional :: saturated
      t_freezing = freezing(t_num, s, p, saturated)
   end function t_freezing

   elemental real(wp) function pt_freezing(s, p, saturated)
      real(wp), intent(in) :: s, p
      logical, intent(in), optional :: saturated
      pt_freezing = freezing(pt_num, s, p, saturated)
   end function pt_freezing

   elemental real(wp) function ct_freezing(s, p, saturated)
      real(wp), intent(in) :: s, p
      logical, intent(in), optional :: saturated
      ct_freezing = freezing(ct_num, s, p, saturated)
   end function ct_freezing

   elemental real(wp) function t_freezing_bound(s, p)
      real(wp), intent(in) :: s, p
      t_freezing_bound = 0.133_wp - 0.0554_wp*s - 8.27e-4_wp*p
   end function t_freezing_bound

   elemental real(wp) function pt_freezing_bound(s, p)
      real(wp), intent(in) :: s, p
      pt_freezing_bound = 0.309_wp - 0.0609_wp*s - 8.51e-4_wp*p
   end function pt_freezing_bound

   elemental real(wp) function ct_freezing_bound(s, p)
      real(wp), intent(in) :: s, p
      ct_freezing_bound = 0.199_wp - 0.0568_wp*s - 8.56e-4_wp*p
   end function ct_freezing_bound

   pure real(wp) function freezing(num, s, p, saturated)
      integer, intent(in) :: num
      real(wp), intent(in) :: s, p
      logical, intent(in), optional :: saturated
      real(wp) :: saturation, values(1)
      saturation = 0
      if (present(saturated)) saturation = merge(1, 0, saturated)
      call kernel_freezing(num, 1, [s], [p], saturation, values)
      freezing = values(1)
   end function freezing

   !> saturation is 0 for air-free water and 1 for saturated.
   pure subroutine kernel_freezing(num, n, s, p, saturation, t)
      integer, intent(in) :: num, n
      real(wp), intent(in) :: s(n), p(n), saturation
      real(wp), intent(out) :: t(n)
      real(wp) :: values(n, 6), shift(2)
      call every_part(n, s, s, p, values)
      shift = merge(air_ct, air, num == ct_num)*1.0e-3_wp
      t = values(:, num)/values(:, num + 1) &
         + saturation*(shift(1) + shift(2)/standard_sp*s)
   end subroutine kernel_freezing

   !> The table has no terms in temperature, so t is not read.
   pure subroutine every_part(n, s, t, p, values)
      integer, parameter :: parts(2) = [t_num, ct_den]
      integer, parameter :: orders(3, 1) = undifferentiated
      include "polynomial_array.inc"
   end subroutine every_part

end module eosf_freezing
