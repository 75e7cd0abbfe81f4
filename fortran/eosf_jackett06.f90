!> The temperatures and salinities of Jackett, McDougall, Feistel, Wright
!> and Griffies (2006, J. Atmos. Oceanic Technol. 23, 1709).
!> Salinity is practical, temperatures in degC and pressures in dbar.
module eosf_jackett06
   use eosf_constants, only: wp, pa_per_dbar, cp0 => jackett06_cp0
   use eosf_guesses, only: guess_pt_from_ct, guess_pt_from_t
   use eosf_terms, only: term_t, scaling_t, &
      undifferentiated, by_temperature, by_pressure
   implicit none
   private
   public :: pt_from_t, ct_from_pt, pt_from_ct, ct_from_t, t_from_ct
   public :: kernel_pt_from_t, kernel_ct_from_pt, kernel_pt_from_ct
   public :: kernel_ct_from_t, kernel_t_from_ct
   public :: adiabatic_lapse_rate, kernel_lapse_rate
   public :: sa_from_sp, freshwater_fraction

   real(wp), parameter :: sp_per_s = 1
   type(scaling_t), parameter :: scaling = &
      scaling_t(s=0.025_wp, t=0.025_wp, p=1.0e-4_wp)

   !> From the Gibbs function of Feistel (2003, Prog. Oceanogr. 58, 43).
   integer, parameter :: eta = 1, h0 = 2
   type(term_t), parameter :: table(*) = [ &
      term_t(eta, 0, 0, 0, -5.90578348518236_wp), &
      term_t(eta, 0, 1, 0,  24715.571866078_wp), &
      term_t(eta, 0, 2, 0, -2210.2236124548363_wp), &
      term_t(eta, 0, 3, 0,  592.743745734632_wp), &
      term_t(eta, 0, 4, 0, -290.12956292128547_wp), &
      term_t(eta, 0, 5, 0,  113.90630790850321_wp), &
      term_t(eta, 0, 6, 0, -21.35571525415769_wp), &
      term_t(eta, 2, 1, 0, -1858.920033948178_wp), &
      term_t(eta, 2, 2, 0,  781.281858144429_wp), &
      term_t(eta, 2, 3, 0, -388.6250910633612_wp), &
      term_t(eta, 2, 4, 0,  87.18719211065_wp), &
      term_t(eta, 3, 1, 0,  317.440355256842_wp), &
      term_t(eta, 3, 2, 0, -202.5696441786141_wp), &
      term_t(eta, 3, 3, 0,  67.5605099586024_wp), &
      term_t(eta, 0, 0, 1,  270.983805184062_wp), &
      term_t(eta, 0, 1, 1, -2910.0729080936_wp), &
      term_t(eta, 0, 2, 1,  2017.52334943521_wp), &
      term_t(eta, 0, 3, 1, -1591.873781627888_wp), &
      term_t(eta, 0, 4, 1,  973.091553087975_wp), &
      term_t(eta, 0, 5, 1, -381.068361985071_wp), &
      term_t(eta, 0, 6, 1,  67.41756835751434_wp), &
      term_t(eta, 2, 0, 1, -729.116529735046_wp), &
      term_t(eta, 2, 1, 1,  1721.528607567954_wp), &
      term_t(eta, 2, 2, 1, -2082.734442399804_wp), &
      term_t(eta, 2, 3, 1,  1190.914967948748_wp), &
      term_t(eta, 3, 0, 1,  175.292041186547_wp), &
      term_t(eta, 3, 1, 1, -766.116132004952_wp), &
      term_t(eta, 3, 2, 1,  1380.959795403771_wp), &
      term_t(eta, 3, 3, 1, -938.26075044542_wp), &
      term_t(eta, 4, 0, 1,  22.6683558512829_wp), &
      term_t(eta, 0, 0, 2, -776.153611613101_wp), &
      term_t(eta, 0, 1, 2,  1513.116771538718_wp), &
      term_t(eta, 0, 2, 2, -1498.081172457456_wp), &
      term_t(eta, 0, 3, 2,  1207.261522487504_wp), &
      term_t(eta, 0, 4, 2, -602.603274510125_wp), &
      term_t(eta, 0, 5, 2,  133.7383902842754_wp), &
      term_t(eta, 2, 0, 2,  343.956902961561_wp), &
      term_t(eta, 2, 1, 2, -674.819060538734_wp), &
      term_t(eta, 2, 2, 2,  614.668925894709_wp), &
      term_t(eta, 2, 3, 2, -298.904564555024_wp), &
      term_t(eta, 3, 0, 2, -83.1923927801819_wp), &
      term_t(eta, 3, 1, 2,  108.3834525034224_wp), &
      term_t(eta, 0, 0, 3,  196.51255088122_wp), &
      term_t(eta, 0, 1, 3, -546.959324647056_wp), &
      term_t(eta, 0, 2, 3,  718.635991963236_wp), &
      term_t(eta, 0, 3, 3, -608.785486935364_wp), &
      term_t(eta, 0, 4, 3,  276.361526170076_wp), &
      term_t(eta, 0, 5, 3, -49.02363250908672_wp), &
      term_t(eta, 2, 0, 3, -124.687671116248_wp), &
      term_t(eta, 2, 1, 3,  356.629112415276_wp), &
      term_t(eta, 2, 2, 3, -340.685093521782_wp), &
      term_t(eta, 2, 3, 3,  145.9491676006352_wp), &
      term_t(eta, 3, 0, 3,  29.483064349429_wp), &
      term_t(eta, 3, 1, 3, -51.2796974779828_wp), &
      term_t(eta, 0, 0, 4, -28.9796526294175_wp), &
      term_t(eta, 0, 1, 4,  111.1208127634436_wp), &
      term_t(eta, 0, 2, 4, -146.4037555781616_wp), &
      term_t(eta, 0, 3, 4,  105.4993508931208_wp), &
      term_t(eta, 0, 4, 4, -32.40953340386105_wp), &
      term_t(eta, 2, 0, 4,  31.656964386073_wp), &
      term_t(eta, 2, 1, 4, -88.4080716616_wp), &
      term_t(eta, 2, 2, 4,  33.3848202979239_wp), &
      term_t(eta, 0, 0, 5,  2.13290083518327_wp), &
      term_t(eta, 0, 1, 5, -8.68841343834394_wp), &
      term_t(eta, 0, 2, 5,  4.98921318626715_wp), &
      term_t(eta, 2, 0, 5, -7.04658803315449_wp), &
      term_t(eta, 2, 1, 5,  15.84003094423364_wp), &
      term_t(h0, 0, 0, 0,  6.1013624165232955e1_wp), &
      term_t(h0, 0, 1, 0,  1.6877646138048015e5_wp), &
      term_t(h0, 0, 2, 0, -2.7352785605119643e3_wp), &
      term_t(h0, 0, 3, 0,  2.5742164453821442e3_wp), &
      term_t(h0, 0, 4, 0, -1.5366644434977545e3_wp), &
      term_t(h0, 0, 5, 0,  5.45734049793163e2_wp), &
      term_t(h0, 0, 6, 0, -5.0910917284743334e1_wp), &
      term_t(h0, 0, 7, 0, -1.830489878927802e1_wp), &
      term_t(h0, 2, 0, 0,  4.1631512917743896e2_wp), &
      term_t(h0, 2, 1, 0, -1.269410018182362e4_wp), &
      term_t(h0, 2, 2, 0,  4.40571847182968e3_wp), &
      term_t(h0, 2, 3, 0, -2.1329690185026416e3_wp), &
      term_t(h0, 2, 4, 0,  3.0391071982808035e2_wp), &
      term_t(h0, 2, 5, 0,  6.974975368852e1_wp), &
      term_t(h0, 3, 0, 0,  9.379793807560891e2_wp), &
      term_t(h0, 3, 1, 0,  2.16772082596016e3_wp), &
      term_t(h0, 3, 2, 0, -1.2245772800562902e3_wp), &
      term_t(h0, 3, 3, 0,  3.263074029273967e2_wp), &
      term_t(h0, 3, 4, 0,  5.06703824689518e1_wp), &
      term_t(h0, 4, 0, 0, -3.140435779506947e3_wp), &
      term_t(h0, 5, 0, 0,  2.975170149976973e3_wp), &
      term_t(h0, 6, 0, 0, -1.760137081144729e3_wp), &
      term_t(h0, 7, 0, 0,  4.145655751783703e2_wp)]

contains

   include "temperatures.inc"

   !> In K/Pa, from in-situ temperature.
   elemental real(wp) function adiabatic_lapse_rate(s, t, p)
      real(wp), intent(in) :: s, t, p
      real(wp) :: values(1)
      call kernel_lapse_rate(1, [s], [t], [p], values)
      adiabatic_lapse_rate = values(1)
   end function adiabatic_lapse_rate

   !> The paper's absolute salinity, in g/kg; not TEOS-10's.
   elemental real(wp) function sa_from_sp(sp)
      real(wp), intent(in) :: sp
      sa_from_sp = 1.0045_wp*sp
   end function sa_from_sp

   !> The mass of fresh water in a kilogram of seawater.
   elemental real(wp) function freshwater_fraction(sp)
      real(wp), intent(in) :: sp
      freshwater_fraction = 1 - sa_from_sp(sp)/1000
   end function freshwater_fraction

   pure subroutine kernel_lapse_rate(n, s, t, p, rate)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rate(n)
      real(wp) :: by_t(n), by_p(n)
      call entropy_by_t(n, s, t, p, by_t)
      call entropy_by_p(n, s, t, p, by_p)
      rate = -by_p/(by_t*pa_per_dbar)
   end subroutine kernel_lapse_rate

   pure subroutine entropy_by_p(n, s, t, p, values)
      integer, parameter :: parts(2) = eta
      integer, parameter :: orders(3, 1) = by_pressure
      include "polynomial_array.inc"
   end subroutine entropy_by_p

end module eosf_jackett06
