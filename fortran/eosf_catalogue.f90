!> The equations, by name.
module eosf_catalogue
   use eosf_base, only: eos_t
   use eosf_constants, only: wp
   use eosf_kernels, only: traits_t
   use eosf_roms, only: roms_t => equation_t
   use eosf_teos75, only: teos75_t => equation_t
   use eosf_teos48, only: teos48_t => equation_t
   use eosf_teos10_exact, only: teos10_exact_t => equation_t
   use eosf_jackett06_pt, only: jackett06_pt_t => equation_t
   use eosf_jackett06_ct, only: jackett06_ct_t => equation_t
   use eosf_jmd95, only: jmd95_t => equation_t
   use eosf_unesco, only: unesco_t
   use eosf_mdjwf03, only: mdjwf03_t => equation_t
   use eosf_wright97_full, only: wright97_full_t => equation_t
   use eosf_wright97_reduced, only: wright97_reduced_t => equation_t
   use eosf_roquet_rho, only: roquet_rho_t => equation_t
   use eosf_roquet_spv, only: roquet_spv_t => equation_t
   use eosf_nemo_eos80, only: nemo_eos80_t => equation_t
   use eosf_unesco_its90, only: unesco_its90_t => unesco_t
   use eosf_nemo_teos10, only: nemo_teos10_t => equation_t
   use eosf_croco_split, only: croco_split_t => equation_t
   use eosf_unesco, only: unesco_mitgcm_t => equation_t
   use eosf_mdjwf03, only: mdjwf03_mitgcm_t => mitgcm_t
   use eosf_croco_nonlin, only: croco_nonlin
   use eosf_quadratic, only: linear, linear_mitgcm, linear_mom6, &
      linear_mpas, nemo_seos, roquet2, linear_set, cabbeling_set, &
      cabbeling_thermobaricity_set, freezing_set, second_order_set, &
      simplest_realistic_set
   implicit none
   private
   public :: eos_select

   integer, parameter, public :: eos_unknown_name = 1
   integer, parameter, public :: eos_too_many_parameters = 2

contains

   !> Chooses an equation by name, in any letter case. `parameters`
   !> replaces the first of an idealised equation's defaults.
   !> stat is 0, or one of the codes above with eos left unallocated.
   subroutine eos_select(name, eos, stat, parameters)
      character(len=*), intent(in) :: name
      class(eos_t), allocatable, intent(out) :: eos
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: parameters(:)
      type(traits_t) :: traits

      stat = 0
      select case (lower_case(adjustl(name)))
      case ("roms")
         allocate (roms_t :: eos)
      case ("teos75")
         allocate (teos75_t :: eos)
      case ("teos48")
         allocate (teos48_t :: eos)
      case ("teos10_exact")
         allocate (teos10_exact_t :: eos)
      case ("jackett06_pt")
         allocate (jackett06_pt_t :: eos)
      case ("jackett06_ct")
         allocate (jackett06_ct_t :: eos)
      case ("jmd95")
         allocate (jmd95_t :: eos)
      case ("unesco")
         allocate (unesco_t :: eos)
      case ("mdjwf03")
         allocate (mdjwf03_t :: eos)
      case ("wright97_full")
         allocate (wright97_full_t :: eos)
      case ("wright97_reduced")
         allocate (wright97_reduced_t :: eos)
      case ("roquet_rho")
         allocate (roquet_rho_t :: eos)
      case ("roquet_spv")
         allocate (roquet_spv_t :: eos)
      case ("nemo_eos80")
         allocate (nemo_eos80_t :: eos)
      case ("unesco_its90")
         allocate (unesco_its90_t :: eos)
      case ("nemo_teos10")
         allocate (nemo_teos10_t :: eos)
      case ("croco_split")
         allocate (croco_split_t :: eos)
      case ("unesco_mitgcm")
         allocate (unesco_mitgcm_t :: eos)
      case ("mdjwf03_mitgcm")
         allocate (mdjwf03_mitgcm_t :: eos)
      case ("croco_nonlin")
         allocate (eos, source=croco_nonlin(parameters))
      case ("linear")
         allocate (eos, source=linear(parameters))
      case ("linear_mitgcm")
         allocate (eos, source=linear_mitgcm(parameters))
      case ("linear_mom6")
         allocate (eos, source=linear_mom6(parameters))
      case ("linear_mpas")
         allocate (eos, source=linear_mpas(parameters))
      case ("nemo_seos")
         allocate (eos, source=nemo_seos(parameters))
      case ("roquet2_linear")
         allocate (eos, source=roquet2(linear_set, parameters))
      case ("roquet2_cabbeling")
         allocate (eos, source=roquet2(cabbeling_set, parameters))
      case ("roquet2_cabbeling_thermobaricity")
         allocate (eos, &
            source=roquet2(cabbeling_thermobaricity_set, parameters))
      case ("roquet2_freezing")
         allocate (eos, source=roquet2(freezing_set, parameters))
      case ("roquet2_second_order")
         allocate (eos, source=roquet2(second_order_set, parameters))
      case ("roquet2_simplest_realistic")
         allocate (eos, source=roquet2(simplest_realistic_set, parameters))
      case default
         stat = eos_unknown_name
         return
      end select

      if (.not. present(parameters)) return
      traits = eos%traits()
      if (size(parameters) <= traits%n_parameters) return
      stat = eos_too_many_parameters
      deallocate (eos)
   end subroutine eos_select

   pure function lower_case(text)
      character(len=*), intent(in) :: text
      character(len=len(text)) :: lower_case
      integer :: i
      lower_case = text
      do i = 1, len(text)
         if (lge(text(i:i), "A") .and. lle(text(i:i), "Z")) then
            lower_case(i:i) = achar(iachar(text(i:i)) + 32)
         end if
      end do
   end function lower_case

end module eosf_catalogue
