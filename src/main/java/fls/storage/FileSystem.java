package fls.storage;

/** How fls treats each kind of file system, which it knows by the type in the mount table. */
public enum FileSystem {
  EXT("ext2 ext3 ext4", Types.TRUE, Site.LOCAL, Positions.HASHES),
  XFS("xfs", Types.TRUE, Site.LOCAL, Positions.OFFSETS),
  LOCAL(
      "btrfs f2fs zfs bcachefs apfs vfat exfat squashfs erofs tmpfs devtmpfs ramfs rootfs sysfs",
      Types.TRUE,
      Site.LOCAL,
      Positions.OPAQUE),
  /** It may list a whiteout, the mark of a name that was deleted. */
  OVERLAY("overlay", Types.TRUE, Site.LOCAL, Positions.OPAQUE),
  NFS3("nfs", Types.TRUE, Site.NFS_SERVER, Positions.OPAQUE),
  NFS4("nfs4", Types.TRUE, Site.NFS_SERVER, Positions.OPAQUE),
  SMB("cifs smb3 smbfs", Types.DOUBTFUL, Site.SMB_SERVER, Positions.OPAQUE),
  CLUSTER("lustre ceph", Types.TRUE, Site.CLUSTER, Positions.OPAQUE),
  /** It may list the descriptors of this process. */
  PROC("proc devfs", Types.DOUBTFUL, Site.LOCAL, Positions.OPAQUE),
  /** FUSE, 9p, an automounter, the shared folders of virtual machines, and whatever is unknown. */
  OTHER("", Types.DOUBTFUL, Site.UNKNOWN, Positions.OPAQUE);

  /** What the type in a directory entry is worth. */
  private enum Types {
    /** It is the file's own, or there is none. */
    TRUE,
    /** A link may be called a file. */
    DOUBTFUL
  }

  /** Where the files are. */
  private enum Site {
    LOCAL,
    NFS_SERVER,
    SMB_SERVER,
    CLUSTER,
    UNKNOWN
  }

  /**
   * What a position in a directory means. A directory can be read in parts if its entries keep
   * their positions and come in rising order, and a seek to any number goes on with the next entry.
   */
  enum Positions {
    /** The hash of the name, if the directory has an index. The end is the largest number. */
    HASHES,
    /** An offset in units of 8 bytes. */
    OFFSETS,
    /** Nothing to rely on. On btrfs, a reader that opens later sees a renamed entry again. */
    OPAQUE
  }

  private final String names;
  private final Types types;
  private final Site site;
  final Positions positions;

  FileSystem(String names, Types types, Site site, Positions positions) {
    this.names = names;
    this.types = types;
    this.site = site;
    this.positions = positions;
  }

  static FileSystem named(String type) {
    for (FileSystem kind : values()) {
      if ((" " + kind.names + " ").contains(" " + type + " ")) {
        return kind;
      }
    }
    return OTHER;
  }

  public boolean tellsTrueTypes() {
    return types == Types.TRUE;
  }

  public boolean isLocal() {
    return site == Site.LOCAL;
  }

  /** Whether its calls are known to wait for a server. */
  public boolean isRemote() {
    return site != Site.LOCAL && site != Site.UNKNOWN;
  }

  public boolean isNfs() {
    return site == Site.NFS_SERVER;
  }

  /**
   * Whether reading a directory brings the status of its entries. The client keeps that briefly:
   * SMB for a second, and NFS for three or more. A stat that comes in time costs no request.
   */
  public boolean sendsAttributes() {
    return site == Site.NFS_SERVER || site == Site.SMB_SERVER;
  }
}
