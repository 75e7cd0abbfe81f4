! Generated from fortran/thermodynamics/eosf_teos10.f90.
! Change that, and run `make generate`.
module eosf_teos10_rows
   use eosf_constants, only: wp, standard_sa, standard_sp, cp0 => &
      teos10_cp0
   use eosf_gibbs_terms_rows, only: entropy, entropy_by_t, &
      surface_entropy, surface_entropy_by_t, potential_enthalpy, &
      potential_enthalpy_by_s, potential_enthalpy_by_t, &
      potential_enthalpy_by_ss, potential_enthalpy_by_st, &
      potential_enthalpy_by_tt
   use eosf_guesses_rows, only: guess_pt_from_t
   use eosf_pt_guess_terms_rows, only: guess_pt_from_ct
   implicit none
   private
   public :: pt_from_t, t_from_pt, with_entropy, pt0_from_t, &
      ct_from_pt, pt_from_ct, nearer_pt, ct_from_t, t_from_ct, &
      pt_slopes, pt_curvature, sr_from_sp, sp_from_sr
   real(wp), parameter :: sp_per_s = standard_sp/standard_sa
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

   pure subroutine pt_slopes(n, s, pt, by_s, by_ct)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, pt
      real(wp), intent(out), dimension(n) :: by_s, by_ct
      by_ct = cp0/potential_enthalpy_by_t(n, s, pt)
      by_s = potential_enthalpy_by_s(n, s, pt)*by_ct*(-1/cp0)
   end subroutine pt_slopes

   pure subroutine pt_curvature(n, s, pt, ss, st, tt)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, pt
      real(wp), intent(out), dimension(n) :: ss, st, tt
      real(wp), dimension(n) :: by_s, by_ct, h_st, h_tt, factor
      call pt_slopes(n, s, pt, by_s, by_ct)
      h_st = potential_enthalpy_by_st(n, s, pt)
      h_tt = potential_enthalpy_by_tt(n, s, pt)
      factor = by_ct*(-1/cp0)
      ss = factor*(potential_enthalpy_by_ss(n, s, pt) + (2*h_st &
         + h_tt*by_s)*by_s)
      st = factor*(h_st + h_tt*by_s)*by_ct
      tt = factor*h_tt*by_ct**2
   end subroutine pt_curvature

   pure function sr_from_sp(n, sp)
      integer, intent(in) :: n
      real(wp) :: sr_from_sp(n)
      real(wp), intent(in), dimension(n) :: sp
      sr_from_sp = sp*(standard_sa/standard_sp)
   end function sr_from_sp

   pure function sp_from_sr(n, sr)
      integer, intent(in) :: n
      real(wp) :: sp_from_sr(n)
      real(wp), intent(in), dimension(n) :: sr
      sp_from_sr = sr*sp_per_s
   end function sp_from_sr

end module eosf_teos10_rows
