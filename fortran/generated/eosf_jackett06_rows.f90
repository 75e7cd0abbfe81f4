! Generated from fortran/thermodynamics/eosf_jackett06.f90.
! Change that, and run `make generate`.
module eosf_jackett06_rows
   use eosf_constants, only: wp, pa_per_dbar, cp0 => jackett06_cp0
   use eosf_feistel03_terms_rows, only: entropy, entropy_by_t, &
      entropy_by_p, surface_entropy, surface_entropy_by_t, &
      potential_enthalpy, potential_enthalpy_by_t
   use eosf_guesses_rows, only: guess_pt_from_t
   use eosf_pt_guess_terms_rows, only: guess_pt_from_ct
   implicit none
   private
   public :: pt_from_t, t_from_pt, with_entropy, pt0_from_t, &
      ct_from_pt, pt_from_ct, nearer_pt, ct_from_t, t_from_ct, &
      adiabatic_lapse_rate, sa_from_sp, freshwater_fraction
   real(wp), parameter :: sp_per_s = 1
contains

   pure function pt_from_t(n, s, t, p, p_ref)
      integer, intent(in) :: n
      real(wp) :: pt_from_t(n)
      real(wp), intent(in), dimension(n) :: s, t, p, p_ref
      pt_from_t = with_entropy(n, s, entropy(n, s, t, p), p_ref, &
         guess_pt_from_t(n, s*sp_per_s, t, p, p_ref))
   end function pt_from_t

   pure function t_from_pt(n, s, pt, p)
      integer, intent(in) :: n
      real(wp) :: t_from_pt(n)
      real(wp), intent(in), dimension(n) :: s, pt, p
      t_from_pt = with_entropy(n, s, surface_entropy(n, s, pt), p, &
         guess_pt_from_t(n, s*sp_per_s, pt, 0*p, p))
   end function t_from_pt

   pure function with_entropy(n, s, eta, p, guess)
      integer, intent(in) :: n
      real(wp) :: with_entropy(n)
      real(wp), intent(in), dimension(n) :: s, eta, p, guess
      real(wp), dimension(n) :: t, excess, per_slope
      excess = entropy(n, s, guess, p) - eta
      per_slope = 1/entropy_by_t(n, s, guess &
         - excess*(0.5_wp/13.6_wp), p)
      t = guess - excess*per_slope
      excess = entropy(n, s, t, p) - eta
      with_entropy = t - excess/entropy_by_t(n, s, t &
         - excess*per_slope/2, p)
   end function with_entropy

   pure function pt0_from_t(n, s, t, p)
      integer, intent(in) :: n
      real(wp) :: pt0_from_t(n)
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp), dimension(n) :: eta, pt, excess, per_slope
      eta = entropy(n, s, t, p)
      pt = guess_pt_from_t(n, s*sp_per_s, t, p, 0*p)
      excess = surface_entropy(n, s, pt) - eta
      per_slope = 1/surface_entropy_by_t(n, s, pt &
         - excess*(0.5_wp/13.6_wp))
      pt = pt - excess*per_slope
      excess = surface_entropy(n, s, pt) - eta
      pt0_from_t = pt - excess/surface_entropy_by_t(n, s, pt &
         - excess*per_slope/2)
   end function pt0_from_t

   pure function ct_from_pt(n, s, pt)
      integer, intent(in) :: n
      real(wp) :: ct_from_pt(n)
      real(wp), intent(in), dimension(n) :: s, pt
      ct_from_pt = potential_enthalpy(n, s, pt)*(1/cp0)
   end function ct_from_pt

   pure function pt_from_ct(n, s, ct)
      integer, intent(in) :: n
      real(wp) :: pt_from_ct(n)
      real(wp), intent(in), dimension(n) :: s, ct
      pt_from_ct = nearer_pt(n, s, ct, nearer_pt(n, s, ct, &
         guess_pt_from_ct(n, s*sp_per_s, ct)))
   end function pt_from_ct

   pure function nearer_pt(n, s, ct, pt)
      integer, intent(in) :: n
      real(wp) :: nearer_pt(n)
      real(wp), intent(in), dimension(n) :: s, ct, pt
      nearer_pt = pt - (potential_enthalpy(n, s, pt) - cp0*ct) &
         /potential_enthalpy_by_t(n, s, pt)
   end function nearer_pt

   pure function ct_from_t(n, s, t, p)
      integer, intent(in) :: n
      real(wp) :: ct_from_t(n)
      real(wp), intent(in), dimension(n) :: s, t, p
      ct_from_t = ct_from_pt(n, s, pt0_from_t(n, s, t, p))
   end function ct_from_t

   pure function t_from_ct(n, s, ct, p)
      integer, intent(in) :: n
      real(wp) :: t_from_ct(n)
      real(wp), intent(in), dimension(n) :: s, ct, p
      t_from_ct = t_from_pt(n, s, pt_from_ct(n, s, ct), p)
   end function t_from_ct

   pure function adiabatic_lapse_rate(n, s, t, p)
      integer, intent(in) :: n
      real(wp) :: adiabatic_lapse_rate(n)
      real(wp), intent(in), dimension(n) :: s, t, p
      adiabatic_lapse_rate = -entropy_by_p(n, s, t, &
         p)/(entropy_by_t(n, s, t, p)*pa_per_dbar)
   end function adiabatic_lapse_rate

   pure function sa_from_sp(n, sp)
      integer, intent(in) :: n
      real(wp) :: sa_from_sp(n)
      real(wp), intent(in), dimension(n) :: sp
      sa_from_sp = 1.0045_wp*sp
   end function sa_from_sp

   pure function freshwater_fraction(n, sp)
      integer, intent(in) :: n
      real(wp) :: freshwater_fraction(n)
      real(wp), intent(in), dimension(n) :: sp
      freshwater_fraction = 1 - sa_from_sp(n, sp)/1000
   end function freshwater_fraction

end module eosf_jackett06_rows
