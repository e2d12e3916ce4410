package fls.context;

/** The kinds of file system that fls treats differently, by the type in the mount table. */
public enum FileSystem {
  EXT(" ext2 ext3 ext4 "),
  XFS(" xfs "),
  LOCAL(
      " btrfs f2fs zfs bcachefs apfs vfat exfat squashfs erofs tmpfs devtmpfs ramfs rootfs sysfs "),
  OVERLAY(" overlay "),
  NFS3(" nfs "),
  NFS4(" nfs4 "),
  SMB(" cifs smb3 smbfs "),
  CLUSTER(" lustre ceph "),
  /** It may list the descriptors of this process. */
  PROC(" proc devfs "),
  /** FUSE, 9p, the shared folders of virtual machines, and whatever is unknown. */
  OTHER("");

  private final String types;

  FileSystem(String types) {
    this.types = types;
  }

  public static FileSystem named(String type) {
    for (FileSystem kind : values()) {
      if (kind.types.contains(" " + type + " ")) {
        return kind;
      }
    }
    return OTHER;
  }

  /** Whether an entry gives the file's own type or none. Others can call a link a file. */
  public boolean tellsTrueTypes() {
    return this != SMB && this != PROC && this != OTHER;
  }

  /** Whether its calls wait for a server. */
  public boolean isRemote() {
    return sendsAttributes() || this == CLUSTER;
  }

  /** Whether reading a directory brings the status of its entries, which is then kept briefly. */
  public boolean sendsAttributes() {
    return isNfs() || this == SMB;
  }

  public boolean isNfs() {
    return this == NFS3 || this == NFS4;
  }
}
