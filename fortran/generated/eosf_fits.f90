! Generated from the tables in fortran/equations.
! Change that, and run `make generate`.
module eosf_fits
   use eosf_base, only: eos_t
   use eosf_croco_split, only: croco_split_t => equation_t, &
      croco_split_traits => traits
   use eosf_jackett06_ct, only: jackett06_ct_t => equation_t, &
      jackett06_ct_traits => traits
   use eosf_jackett06_pt, only: jackett06_pt_t => equation_t, &
      jackett06_pt_traits => traits
   use eosf_jmd95, only: jmd95_t => equation_t, jmd95_traits => traits
   use eosf_mdjwf03, only: mdjwf03_t => equation_t, mdjwf03_traits => &
      traits
   use eosf_nemo_eos80, only: nemo_eos80_t => equation_t, &
      nemo_eos80_traits => traits
   use eosf_nemo_teos10, only: nemo_teos10_t => equation_t, &
      nemo_teos10_traits => traits
   use eosf_roms, only: roms_t => equation_t, roms_traits => traits
   use eosf_roquet_rho, only: roquet_rho_t => equation_t, &
      roquet_rho_traits => traits
   use eosf_roquet_spv, only: roquet_spv_t => equation_t, &
      roquet_spv_traits => traits
   use eosf_teos48, only: teos48_t => equation_t, teos48_traits => &
      traits
   use eosf_teos75, only: teos75_t => equation_t, teos75_traits => &
      traits
   use eosf_unesco, only: unesco_t => equation_t, unesco_traits => &
      traits
   use eosf_unesco_its90, only: unesco_its90_t => equation_t, &
      unesco_its90_traits => traits
   use eosf_wright97_full, only: wright97_full_t => equation_t, &
      wright97_full_traits => traits
   use eosf_wright97_reduced, only: wright97_reduced_t => equation_t, &
      wright97_reduced_traits => traits
   implicit none
   private
   public :: select_fit
contains
   subroutine select_fit(name, eos, is_known)
      character(len=*), intent(in) :: name
      class(eos_t), allocatable, intent(inout) :: eos
      logical, intent(out) :: is_known
      is_known = .true.
      if (allocated(eos)) deallocate (eos)
      select case (name)
      case ("croco_split")
         allocate (croco_split_t :: eos)
         eos%traits = croco_split_traits
      case ("jackett06_ct")
         allocate (jackett06_ct_t :: eos)
         eos%traits = jackett06_ct_traits
      case ("jackett06_pt")
         allocate (jackett06_pt_t :: eos)
         eos%traits = jackett06_pt_traits
      case ("jmd95")
         allocate (jmd95_t :: eos)
         eos%traits = jmd95_traits
      case ("mdjwf03")
         allocate (mdjwf03_t :: eos)
         eos%traits = mdjwf03_traits
      case ("nemo_eos80")
         allocate (nemo_eos80_t :: eos)
         eos%traits = nemo_eos80_traits
      case ("nemo_teos10")
         allocate (nemo_teos10_t :: eos)
         eos%traits = nemo_teos10_traits
      case ("roms")
         allocate (roms_t :: eos)
         eos%traits = roms_traits
      case ("roquet_rho")
         allocate (roquet_rho_t :: eos)
         eos%traits = roquet_rho_traits
      case ("roquet_spv")
         allocate (roquet_spv_t :: eos)
         eos%traits = roquet_spv_traits
      case ("teos48")
         allocate (teos48_t :: eos)
         eos%traits = teos48_traits
      case ("teos75")
         allocate (teos75_t :: eos)
         eos%traits = teos75_traits
      case ("unesco")
         allocate (unesco_t :: eos)
         eos%traits = unesco_traits
      case ("unesco_its90")
         allocate (unesco_its90_t :: eos)
         eos%traits = unesco_its90_traits
      case ("wright97_full")
         allocate (wright97_full_t :: eos)
         eos%traits = wright97_full_traits
      case ("wright97_reduced")
         allocate (wright97_reduced_t :: eos)
         eos%traits = wright97_reduced_traits
      case default
         is_known = .false.
      end select
   end subroutine select_fit
end module eosf_fits
