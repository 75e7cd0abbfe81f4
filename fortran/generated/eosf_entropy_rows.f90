! Generated from fortran/thermodynamics/eosf_entropy.f90.
! Change that, and run `make generate`.
module eosf_entropy_rows
   use eosf_constants, only: wp, celsius_zero, cp0 => teos10_cp0
   use eosf_gibbs, only: c1
   use eosf_gibbs_rows, only: gibbs_010, gibbs_100, gibbs_200, &
      salt_log_salt
   use eosf_gibbs_terms_rows, only: entropy, salt_entropy, &
      surface_entropy, surface_entropy_by_t, potential_enthalpy_by_s, &
      potential_enthalpy_by_t, potential_enthalpy_by_ss, &
      potential_enthalpy_by_st, potential_enthalpy_by_tt
   use eosf_teos10_rows, only: ct_from_pt, pt_from_ct, pt_slopes, &
      pt_curvature
   implicit none
   private
   public :: entropy_from_t, entropy_from_pt, entropy_from_ct, &
      of_salt_alone, entropy_part, entropy_part_zerop, gibbs_pt0_pt0, &
      pt_from_entropy, ct_from_entropy, entropy_first_derivatives, &
      entropy_second_derivatives, ct_first_derivatives, &
      ct_second_derivatives, pt_first_derivatives, &
      pt_second_derivatives
contains

   pure function entropy_from_t(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: entropy_from_t(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      entropy_from_t = -gibbs_010(n, sa, t, p)
   end function entropy_from_t

   pure function entropy_from_pt(n, sa, pt)
      integer, intent(in) :: n
      real(wp) :: entropy_from_pt(n)
      real(wp), intent(in), dimension(n) :: sa, pt
      entropy_from_pt = surface_entropy(n, sa, pt) + of_salt_alone(n, &
         sa)
   end function entropy_from_pt

   pure function entropy_from_ct(n, sa, ct)
      integer, intent(in) :: n
      real(wp) :: entropy_from_ct(n)
      real(wp), intent(in), dimension(n) :: sa, ct
      entropy_from_ct = entropy_from_pt(n, sa, pt_from_ct(n, sa, ct))
   end function entropy_from_ct

   pure function of_salt_alone(n, sa)
      integer, intent(in) :: n
      real(wp) :: of_salt_alone(n)
      real(wp), intent(in), dimension(n) :: sa
      of_salt_alone = salt_entropy(n, sa) - c1*salt_log_salt(n, sa)
   end function of_salt_alone

   pure function entropy_part(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: entropy_part(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      entropy_part = entropy(n, sa, t, p)
   end function entropy_part

   pure function entropy_part_zerop(n, sa, pt)
      integer, intent(in) :: n
      real(wp) :: entropy_part_zerop(n)
      real(wp), intent(in), dimension(n) :: sa, pt
      entropy_part_zerop = surface_entropy(n, sa, pt)
   end function entropy_part_zerop

   pure function gibbs_pt0_pt0(n, sa, pt)
      integer, intent(in) :: n
      real(wp) :: gibbs_pt0_pt0(n)
      real(wp), intent(in), dimension(n) :: sa, pt
      gibbs_pt0_pt0 = -surface_entropy_by_t(n, sa, pt)
   end function gibbs_pt0_pt0

   pure function pt_from_entropy(n, sa, eta)
      integer, intent(in) :: n
      real(wp) :: pt_from_entropy(n)
      real(wp), intent(in), dimension(n) :: sa, eta
      real(wp), dimension(n) :: wanted, pt
      integer :: iteration
      wanted = eta - of_salt_alone(n, sa)
      pt = wanted/(4200 - 5.6_wp*sa)
      pt = celsius_zero*pt*(1 + pt/2)
      do iteration = 1, 3
         pt = pt - (surface_entropy(n, sa, pt) - wanted) &
            /surface_entropy_by_t(n, sa, pt)
      end do
      pt_from_entropy = pt
   end function pt_from_entropy

   pure function ct_from_entropy(n, sa, eta)
      integer, intent(in) :: n
      real(wp) :: ct_from_entropy(n)
      real(wp), intent(in), dimension(n) :: sa, eta
      ct_from_entropy = ct_from_pt(n, sa, pt_from_entropy(n, sa, eta))
   end function ct_from_entropy

   pure subroutine entropy_first_derivatives(n, sa, ct, by_sa, by_ct)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct
      real(wp), intent(out), dimension(n) :: by_sa, by_ct
      real(wp), dimension(n) :: pt
      pt = pt_from_ct(n, sa, ct)
      by_ct = cp0/(celsius_zero + pt)
      by_sa = gibbs_100(n, sa, pt, 0*pt)*by_ct*(-1/cp0)
   end subroutine entropy_first_derivatives

   pure subroutine entropy_second_derivatives(n, sa, ct, ss, st, tt)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct
      real(wp), intent(out), dimension(n) :: ss, st, tt
      real(wp), dimension(n) :: pt, pt_sa, pt_ct, per_kelvin
      pt = pt_from_ct(n, sa, ct)
      call pt_slopes(n, sa, pt, pt_sa, pt_ct)
      per_kelvin = 1/(celsius_zero + pt)
      tt = -cp0*pt_ct*per_kelvin**2
      st = -cp0*pt_sa*per_kelvin**2
      ss = -gibbs_200(n, sa, pt, 0*pt)*per_kelvin + st*pt_sa/pt_ct
   end subroutine entropy_second_derivatives

   pure subroutine ct_first_derivatives(n, sa, pt, by_sa, by_pt)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, pt
      real(wp), intent(out), dimension(n) :: by_sa, by_pt
      by_sa = potential_enthalpy_by_s(n, sa, pt)*(1/cp0)
      by_pt = potential_enthalpy_by_t(n, sa, pt)*(1/cp0)
   end subroutine ct_first_derivatives

   pure subroutine ct_second_derivatives(n, sa, pt, ss, st, tt)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, pt
      real(wp), intent(out), dimension(n) :: ss, st, tt
      ss = potential_enthalpy_by_ss(n, sa, pt)*(1/cp0)
      st = potential_enthalpy_by_st(n, sa, pt)*(1/cp0)
      tt = potential_enthalpy_by_tt(n, sa, pt)*(1/cp0)
   end subroutine ct_second_derivatives

   pure subroutine pt_first_derivatives(n, sa, ct, by_sa, by_ct)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct
      real(wp), intent(out), dimension(n) :: by_sa, by_ct
      call pt_slopes(n, sa, pt_from_ct(n, sa, ct), by_sa, by_ct)
   end subroutine pt_first_derivatives

   pure subroutine pt_second_derivatives(n, sa, ct, ss, st, tt)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct
      real(wp), intent(out), dimension(n) :: ss, st, tt
      call pt_curvature(n, sa, pt_from_ct(n, sa, ct), ss, st, tt)
   end subroutine pt_second_derivatives

end module eosf_entropy_rows
