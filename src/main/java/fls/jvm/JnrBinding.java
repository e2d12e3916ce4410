package fls.jvm;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import jnr.ffi.LibraryLoader;
import jnr.ffi.annotations.In;
import jnr.ffi.annotations.NulTerminate;
import jnr.ffi.mapper.FunctionMapper;
import jnr.ffi.mapper.ToNativeContext;
import jnr.ffi.mapper.ToNativeConverter;
import jnr.ffi.provider.FFIProvider;
import jnr.ffi.provider.jffi.Provider;
import jnr.posix.POSIX;
import jnr.posix.POSIXFactory;

/**
 * Tells jnr-posix how to bind libc: only the functions that fls calls, and with paths as bytes. It
 * is public because jnr-ffi makes its provider by name.
 */
public final class JnrBinding extends FFIProvider {
  private final FFIProvider standard = new Provider();

  static POSIX load() {
    System.setProperty("jnr.ffi.provider", JnrBinding.class.getName());
    // Not getPOSIX, which falls back to guesses in pure Java without a word.
    return POSIXFactory.getNativePOSIX();
  }

  @Override
  public jnr.ffi.Runtime getRuntime() {
    return standard.getRuntime();
  }

  @Override
  public <T> LibraryLoader<T> createLibraryLoader(Class<T> library) {
    return standard
        .createLibraryLoader(library)
        .mapper(new UsedFunctions())
        .map(CharSequence.class, new ByteString());
  }

  /** A function that is not found costs little, while binding all of them is most of the load. */
  private static final class UsedFunctions implements FunctionMapper {
    private static final Set<String> USED =
        Set.of("access", "stat", "lstat", "__xstat64", "__lxstat64", "geteuid", "getegid");

    @Override
    public String mapFunctionName(String name, Context context) {
      return USED.contains(name) ? name : "unused_".concat(name);
    }
  }

  /** In place of an encoder for the default charset, which is slow and may lack some bytes. */
  @ToNativeConverter.NoContext
  public static final class ByteString implements ToNativeConverter<CharSequence, byte[]> {
    @Override
    public byte[] toNative(CharSequence path, ToNativeContext context) {
      return path.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    @In
    @NulTerminate
    public Class<byte[]> nativeType() {
      return byte[].class;
    }
  }
}
