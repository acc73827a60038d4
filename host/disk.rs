//! Where the user's files are kept, and how a file is written so that it is never half there.

use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{env, fs};

use same_file::Handle;
use tempfile::Builder;

use crate::errors::Problem;

/// The permissions of a new file, before the umask.
pub const DATA: u32 = 0o666;
pub const PROGRAM: u32 = 0o777;
pub const PRIVATE_PROGRAM: u32 = 0o700;

/// The most symbolic links in a row.
const LINKS: usize = 40;

/// The file that this command is going to replace, and the name by which it was given.
pub static OUTPUT: OnceLock<(Handle, String)> = OnceLock::new();

/// Fails if `input` is [`OUTPUT`], under whatever name.
pub fn check_is_not_the_output(input: &Path) -> Result<(), Problem> {
    // Opening a pipe might wait, or take its text away.
    let is_input =
        |out: &Handle| input.is_file() && Handle::from_path(input).is_ok_and(|it| it == *out);
    let output = OUTPUT.get().filter(|it| is_input(&it.0));
    output.map_or(Ok(()), |it| Err(Problem::OverwritesSource(it.1.clone())))
}

/// Our folder under the one that an XDG `variable` names, or else under `usual` in the home.
pub fn user_folder(variable: &str, usual: &str) -> Option<PathBuf> {
    let named = env::var_os(variable).map(PathBuf::from).filter(|it| it.is_absolute());
    let usual = || Some(env::home_dir().filter(|it| it.is_absolute())?.join(usual));
    Some(named.or_else(usual)?.join("forsp"))
}

/// Makes `bytes` the whole of the file at `path`, or on failure leaves it as it was. They go to a
/// temporary name, which is then renamed. A device or a pipe is written to as it is, a symbolic link
/// is followed, and a file of data keeps its permissions.
pub fn replace(path: &Path, bytes: &[u8], mode: u32) -> io::Result<()> {
    let old = path.metadata().ok();
    let Some(path) = behind_links(path).filter(|_| old.as_ref().is_none_or(|it| it.is_file()))
    else {
        return fs::write(path, bytes);
    };
    if old.is_some() {
        // A rename does not ask whether the file may be written. A running program may be replaced.
        match fs::OpenOptions::new().write(true).open(&path) {
            Err(cause) if cause.kind() != ErrorKind::ExecutableFileBusy => return Err(cause),
            _ => {}
        }
    }
    let mut builder = Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(mode));
    let folder = path.parent().unwrap_or(Path::new(""));
    let mut file = match builder.prefix(".forsp-").tempfile_in(folder) {
        Ok(file) => file,
        // The folder takes no new name, so this is the only way. It also gives the error that names
        // the user's file, and not ours.
        Err(cause) if old.is_none() || cause.kind() == ErrorKind::PermissionDenied => {
            return write_in_place(&path, bytes, mode);
        }
        Err(cause) => return Err(cause.kind().into()),
    };
    if let Some(old) = old.filter(|_| mode == DATA) {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file_mut().write_all(bytes)?;
    file.persist(path).map(drop).map_err(|failure| failure.error)
}

/// The name that `path` finally stands for, or `None` if it is one of the system's names for a file
/// that is open, such as `/dev/stdout`.
fn behind_links(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..LINKS {
        let folder = path.parent().unwrap_or(Path::new(""));
        if folder
            .canonicalize()
            .is_ok_and(|it| it.starts_with("/proc") || it == Path::new("/dev/fd"))
        {
            return None;
        }
        match path.read_link() {
            Ok(target) => path = folder.join(target),
            Err(_) => return Some(path),
        }
    }
    None
}

/// Writes a file through the name that it has. A new one gets these permissions.
pub fn write_in_place(path: &Path, bytes: &[u8], mode: u32) -> io::Result<()> {
    let mut options = fs::OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, mode);
    options.write(true).create(true).truncate(true).open(path)?.write_all(bytes)
}
