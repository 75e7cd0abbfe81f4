!> Entropy, in J/(kg K), and how it, potential temperature pt and
!> Conservative Temperature ct vary with each other and with Absolute
!> Salinity sa (g/kg). Entropy's slope by sa is infinite in fresh water.
module eosf_entropy
   use eosf_constants, only: wp, celsius_zero, cp0 => teos10_cp0
   use eosf_gibbs, only: gibbs_010, gibbs_100, gibbs_200, &
      salt_log_salt, c1
   use eosf_gibbs_terms, only: entropy, salt_entropy, surface_entropy, &
      surface_entropy_by_t, potential_enthalpy_by_s, &
      potential_enthalpy_by_t, potential_enthalpy_by_ss, &
      potential_enthalpy_by_st, potential_enthalpy_by_tt
   use eosf_teos10, only: ct_from_pt, pt_from_ct, pt_slopes, pt_curvature
   implicit none
   private
   public :: entropy_from_t, entropy_from_pt, entropy_from_ct
   public :: pt_from_entropy, ct_from_entropy
   public :: entropy_part, entropy_part_zerop, gibbs_pt0_pt0
   public :: entropy_first_derivatives, entropy_second_derivatives
   public :: ct_first_derivatives, ct_second_derivatives
   public :: pt_first_derivatives, pt_second_derivatives

contains

   elemental real(wp) function entropy_from_t(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      entropy_from_t = -gibbs_010(sa, t, p)
   end function entropy_from_t

   elemental real(wp) function entropy_from_pt(sa, pt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, pt
      entropy_from_pt = surface_entropy(sa, pt) + of_salt_alone(sa)
   end function entropy_from_pt

   elemental real(wp) function entropy_from_ct(sa, ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct
      entropy_from_ct = entropy_from_pt(sa, pt_from_ct(sa, ct))
   end function entropy_from_ct

   elemental real(wp) function of_salt_alone(sa)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa
      of_salt_alone = salt_entropy(sa) - c1*salt_log_salt(sa)
   end function of_salt_alone

   !> Entropy less its terms in sa alone.
   elemental real(wp) function entropy_part(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      entropy_part = entropy(sa, t, p)
   end function entropy_part

   elemental real(wp) function entropy_part_zerop(sa, pt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, pt
      entropy_part_zerop = surface_entropy(sa, pt)
   end function entropy_part_zerop

   !> Gibbs energy's second derivative by temperature, at the surface.
   elemental real(wp) function gibbs_pt0_pt0(sa, pt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, pt
      gibbs_pt0_pt0 = -surface_entropy_by_t(sa, pt)
   end function gibbs_pt0_pt0

   !> Entropy is nearly cp*log(1 + pt/celsius_zero), which gives the guess.
   elemental real(wp) function pt_from_entropy(sa, eta)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, eta
      real(wp) :: wanted, pt
      integer :: iteration
      wanted = eta - of_salt_alone(sa)
      pt = wanted/(4200 - 5.6_wp*sa)
      pt = celsius_zero*pt*(1 + pt/2)
      do iteration = 1, 3
         pt = pt - (surface_entropy(sa, pt) - wanted) &
            /surface_entropy_by_t(sa, pt)
      end do
      pt_from_entropy = pt
   end function pt_from_entropy

   elemental real(wp) function ct_from_entropy(sa, eta)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, eta
      ct_from_entropy = ct_from_pt(sa, pt_from_entropy(sa, eta))
   end function ct_from_entropy

   !> From cp0*d(ct) = (celsius_zero + pt)*d(entropy) + gibbs_100*d(sa).
   elemental subroutine entropy_first_derivatives(sa, ct, by_sa, by_ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct
      real(wp), intent(out) :: by_sa, by_ct
      real(wp) :: pt
      pt = pt_from_ct(sa, ct)
      by_ct = cp0/(celsius_zero + pt)
      by_sa = gibbs_100(sa, pt, 0*pt)*by_ct*(-1/cp0)
   end subroutine entropy_first_derivatives

   elemental subroutine entropy_second_derivatives(sa, ct, ss, st, tt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct
      real(wp), intent(out) :: ss, st, tt
      real(wp) :: pt, pt_sa, pt_ct, per_kelvin
      pt = pt_from_ct(sa, ct)
      call pt_slopes(sa, pt, pt_sa, pt_ct)
      per_kelvin = 1/(celsius_zero + pt)
      tt = -cp0*pt_ct*per_kelvin**2
      st = -cp0*pt_sa*per_kelvin**2
      ss = -gibbs_200(sa, pt, 0*pt)*per_kelvin + st*pt_sa/pt_ct
   end subroutine entropy_second_derivatives

   elemental subroutine ct_first_derivatives(sa, pt, by_sa, by_pt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, pt
      real(wp), intent(out) :: by_sa, by_pt
      by_sa = potential_enthalpy_by_s(sa, pt)*(1/cp0)
      by_pt = potential_enthalpy_by_t(sa, pt)*(1/cp0)
   end subroutine ct_first_derivatives

   elemental subroutine ct_second_derivatives(sa, pt, ss, st, tt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, pt
      real(wp), intent(out) :: ss, st, tt
      ss = potential_enthalpy_by_ss(sa, pt)*(1/cp0)
      st = potential_enthalpy_by_st(sa, pt)*(1/cp0)
      tt = potential_enthalpy_by_tt(sa, pt)*(1/cp0)
   end subroutine ct_second_derivatives

   elemental subroutine pt_first_derivatives(sa, ct, by_sa, by_ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct
      real(wp), intent(out) :: by_sa, by_ct
      call pt_slopes(sa, pt_from_ct(sa, ct), by_sa, by_ct)
   end subroutine pt_first_derivatives

   elemental subroutine pt_second_derivatives(sa, ct, ss, st, tt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct
      real(wp), intent(out) :: ss, st, tt
      call pt_curvature(sa, pt_from_ct(sa, ct), ss, st, tt)
   end subroutine pt_second_derivatives

end module eosf_entropy
