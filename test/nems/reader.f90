! Reads the eight files by list-directed reads, in single precision, and dumps their numbers to numbers.bin.
program reader
  implicit none
  character(len=15), parameter :: files(8) = [character(len=15) :: 'EPMAC.CSV', 'MC_XTABS.CSV', 'MC_DETAIL.CSV', &
    'MC_VEHICLES.CSV', 'MC_COMMFLR.CSV', 'MC_REGMAC.CSV', 'MC_REGIO.CSV', 'MC_REGEMP.CSV']
  integer, parameter :: rows(8) = [193, 158, 100, 4, 81, 110, 495, 351]
  character(len=3500) :: line
  character(len=40) :: label
  real :: values(61)
  integer :: f, row, source, dump, status

  open (newunit=dump, file='numbers.bin', access='stream', status='replace')
  do f = 1, size(files)
    open (newunit=source, file=trim(files(f)), action='read', status='old')
    read (source, *) label
    do row = 1, rows(f)
      read (source, '(a)') line
      values = -huge(1.0)
      read (line, *) label, values
      write (dump) values
    end do
    read (source, '(a)', iostat=status) line
    if (status == 0) error stop 'a file has too many rows'
    close (source)
  end do
  close (dump)
end program reader
