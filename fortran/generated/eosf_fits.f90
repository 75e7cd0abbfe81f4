! Generated from the tables in fortran/equations.
! Change that, and run `make generate`.
module eosf_fits
   use eosf_base, only: eos_t
   use eosf_brydon99, only: brydon99_t => equation_t, brydon99_traits &
      => traits
   use eosf_croco_split, only: croco_split_t => equation_t, &
      croco_split_traits => traits
   use eosf_eckart58, only: eckart58_t => equation_t, eckart58_traits &
      => traits
   use eosf_fvcom_dens1, only: fvcom_dens1_t => equation_t, &
      fvcom_dens1_traits => traits
   use eosf_fvcom_dens2, only: fvcom_dens2_t => equation_t, &
      fvcom_dens2_traits => traits
   use eosf_hycom_12term_sigma0, only: hycom_12term_sigma0_t => &
      equation_t, hycom_12term_sigma0_traits => traits
   use eosf_hycom_12term_sigma2, only: hycom_12term_sigma2_t => &
      equation_t, hycom_12term_sigma2_traits => traits
   use eosf_hycom_17term_sigma0, only: hycom_17term_sigma0_t => &
      equation_t, hycom_17term_sigma0_traits => traits
   use eosf_hycom_17term_sigma2, only: hycom_17term_sigma2_t => &
      equation_t, hycom_17term_sigma2_traits => traits
   use eosf_hycom_18term, only: hycom_18term_t => equation_t, &
      hycom_18term_traits => traits
   use eosf_hycom_7term_sigma0, only: hycom_7term_sigma0_t => &
      equation_t, hycom_7term_sigma0_traits => traits
   use eosf_hycom_7term_sigma2, only: hycom_7term_sigma2_t => &
      equation_t, hycom_7term_sigma2_traits => traits
   use eosf_hycom_9term_sigma0, only: hycom_9term_sigma0_t => &
      equation_t, hycom_9term_sigma0_traits => traits
   use eosf_hycom_9term_sigma2, only: hycom_9term_sigma2_t => &
      equation_t, hycom_9term_sigma2_traits => traits
   use eosf_jackett06_ct, only: jackett06_ct_t => equation_t, &
      jackett06_ct_traits => traits
   use eosf_jackett06_pt, only: jackett06_pt_t => equation_t, &
      jackett06_pt_traits => traits
   use eosf_jmd95, only: jmd95_t => equation_t, jmd95_traits => traits
   use eosf_mdjwf03, only: mdjwf03_t => equation_t, mdjwf03_traits => &
      traits
   use eosf_mellor91, only: mellor91_t => equation_t, mellor91_traits &
      => traits
   use eosf_mpiom, only: mpiom_t => equation_t, mpiom_traits => traits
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
   use eosf_unesco_surface, only: unesco_surface_t => equation_t, &
      unesco_surface_traits => traits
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
      case ("brydon99")
         allocate (brydon99_t :: eos)
         eos%traits = brydon99_traits
      case ("croco_split")
         allocate (croco_split_t :: eos)
         eos%traits = croco_split_traits
      case ("eckart58")
         allocate (eckart58_t :: eos)
         eos%traits = eckart58_traits
      case ("fvcom_dens1")
         allocate (fvcom_dens1_t :: eos)
         eos%traits = fvcom_dens1_traits
      case ("fvcom_dens2")
         allocate (fvcom_dens2_t :: eos)
         eos%traits = fvcom_dens2_traits
      case ("hycom_12term_sigma0")
         allocate (hycom_12term_sigma0_t :: eos)
         eos%traits = hycom_12term_sigma0_traits
      case ("hycom_12term_sigma2")
         allocate (hycom_12term_sigma2_t :: eos)
         eos%traits = hycom_12term_sigma2_traits
      case ("hycom_17term_sigma0")
         allocate (hycom_17term_sigma0_t :: eos)
         eos%traits = hycom_17term_sigma0_traits
      case ("hycom_17term_sigma2")
         allocate (hycom_17term_sigma2_t :: eos)
         eos%traits = hycom_17term_sigma2_traits
      case ("hycom_18term")
         allocate (hycom_18term_t :: eos)
         eos%traits = hycom_18term_traits
      case ("hycom_7term_sigma0")
         allocate (hycom_7term_sigma0_t :: eos)
         eos%traits = hycom_7term_sigma0_traits
      case ("hycom_7term_sigma2")
         allocate (hycom_7term_sigma2_t :: eos)
         eos%traits = hycom_7term_sigma2_traits
      case ("hycom_9term_sigma0")
         allocate (hycom_9term_sigma0_t :: eos)
         eos%traits = hycom_9term_sigma0_traits
      case ("hycom_9term_sigma2")
         allocate (hycom_9term_sigma2_t :: eos)
         eos%traits = hycom_9term_sigma2_traits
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
      case ("mellor91")
         allocate (mellor91_t :: eos)
         eos%traits = mellor91_traits
      case ("mpiom")
         allocate (mpiom_t :: eos)
         eos%traits = mpiom_traits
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
      case ("unesco_surface")
         allocate (unesco_surface_t :: eos)
         eos%traits = unesco_surface_traits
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
